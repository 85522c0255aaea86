package org.gaiasel.loader.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.Folders;
import org.gaiasel.common.Progress;
import org.gaiasel.common.tracers.Tiling;
import org.gaiasel.common.tracers.Tiling.Method;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.loader.catalog.SqlNames;
import org.gaiasel.testing.TestPostgres;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.Model;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class TableBuilderTest extends Scene {
    private static final Tiling ANY_CELL = new Tiling(Method.SPLIT, 7, 7, 1);
    private static final Tiling COARSE = new Tiling(Method.FILL, 2, 6, 3);
    private static Jdbi jdbi;

    @BeforeAll
    static void install() {
        Database database = Database.at(TestPostgres.newDatabase());
        new Schema(database).install();
        jdbi = database.jdbi();
    }

    private BuiltMap onServer(Tiling tiling, String table, Map<Role, String> named) {
        try (WorkFolder work = WorkFolder.claim(folder.resolve(".work"), "table")) {
            return new TableBuilder(Model.CG23, tiling, jdbi, work)
                    .fromTable(SqlNames.table(table), options.naming(named));
        }
    }

    /** Builds in steps of 500 tracers, notes what it reports, and fails after so many steps. */
    private List<Cell> inSteps(String table, List<String> reports, int mostSteps) {
        Progress progress = new Progress() {
            @Override
            public Stage begin(String what, long total) {
                reports.clear();
                reports.add(what);
                return percent -> {
                    reports.add(percent + "%");
                    if (reports.size() > mostSteps) {
                        throw new CancellationException();
                    }
                };
            }

            @Override
            public void warn(String message) {}
        };
        try (WorkFolder work = WorkFolder.claim(folder.resolve("steps"), table)) {
            return List.copyOf(new TableBuilder(Model.CG23, COARSE, jdbi, work)
                    .fromTable(SqlNames.table(table), options.reportingTo(progress), 500)
                    .map()
                    .cells());
        }
    }

    /** 20 slices of order 2 with 500 tracers each, among four times as many other rows. */
    private static void createSky(String table) {
        sql("""
                CREATE TABLE %1$s AS
                SELECT (i / 2500 * 9::bigint << 55) + (i %% 2500 * 400::bigint << 35) + 128 AS source_id,
                       NULL::float8 AS ra, NULL::float8 AS dec,
                       (20.5 + sin(i))::real AS phot_g_mean_mag, 10 + i %% 5 AS astrometric_matched_transits
                FROM generate_series(0, 49999) AS i;
                ANALYZE %1$s""".formatted(table));
    }

    private List<Cell> fromItsFile(String table) throws IOException {
        List<String> rows = jdbi.withHandle(
                handle -> Statements.values(handle, "SELECT btrim(t::text, '()') FROM " + table + " AS t"));
        return build(COARSE, file(table + ".csv", rows)).map().cells();
    }

    @Test
    void resumesWithTheSlicesWhoseTracersAreUnchanged() throws IOException {
        createSky("indexed");
        sql("CREATE INDEX ON indexed (source_id)");
        List<String> reports = new ArrayList<>();
        assertThatThrownBy(() -> inSteps("indexed", reports, 15)).isInstanceOf(CancellationException.class);

        assertThat(inSteps("indexed", reports, 99)).hasSizeGreaterThan(500).isEqualTo(fromItsFile("indexed"));
        assertThat(reports).containsExactly("Resuming after 75% of the medians", "20%", "40%", "60%", "80%", "100%");

        // One slice has another G, one has lost a tracer, and one has gained a tracer without an id.
        sql("""
                UPDATE indexed SET phot_g_mean_mag = 21.6 WHERE source_id = 128;
                DELETE FROM indexed WHERE source_id = (90::bigint << 55) + 128;
                INSERT INTO indexed VALUES (NULL, 310.5, -27.5, 20, 3)""");
        assertThat(inSteps("indexed", reports, 99)).isEqualTo(fromItsFile("indexed"));
        assertThat(reports.get(0)).isEqualTo("Resuming after 90% of the medians");

        try (Stream<Path> kept = Files.walk(folder.resolve("steps"))) {
            for (Path file : kept.filter(
                            path -> path.toFile().isFile() && path.toFile().length() > 0)
                    .toList()) {
                byte[] bytes = Files.readAllBytes(file);
                bytes[9] ^= 1;
                Files.write(file, bytes);
            }
        }
        assertThat(inSteps("indexed", reports, 99)).isEqualTo(fromItsFile("indexed"));
        assertThat(reports.get(0)).isEqualTo("Taking medians on the server");
    }

    @Test
    void aTableWithoutAnIndexIsScannedInFourStepsAtMost() throws IOException {
        createSky("heap");
        List<String> reports = new ArrayList<>();

        assertThat(inSteps("heap", reports, 99)).isEqualTo(fromItsFile("heap"));
        assertThat(reports).containsExactly("Taking medians on the server", "30%", "60%", "90%", "100%");
    }

    private static void sql(String statements) {
        jdbi.useHandle(handle -> Statements.run(handle, statements));
    }

    @Test
    void theServerGivesTheMapOfTheFilesToTheLastBit() throws IOException {
        List<String> first = rows(20_000, 1);
        List<String> second = new ArrayList<>(first.subList(0, 3000));
        IntStream.range(0, 200).forEach(i -> second.add(",310.5,-27.5%d,20.%d,3".formatted(i % 150, i % 150)));
        second.addAll(List.of(",,,20,3", "128,,,,3", "256,,,inf,3", "384,,,20,", "512,,,20.25,3", "512,,,20.75,3"));
        Path[] files = {file("a.csv", first), file("b.csv", second)};
        new Catalogues(jdbi).load(List.of(folder), SqlNames.table("stars"), Catalogues.Mode.KEEP, options);

        for (Tiling tiling : List.of(
                ORDER_7,
                new Tiling(Method.SPLIT, 12, 12, 1),
                new Tiling(Method.SPLIT, 6, 12, 7),
                new Tiling(Method.FILL, 8, 12, 20))) {
            BuiltMap expected = build(tiling, files);
            BuiltMap built = onServer(tiling, "stars", Map.of());
            assertThat(built.map().cells())
                    .as("%s", tiling)
                    .isEqualTo(expected.map().cells());
            assertThat(built.summary()).isEqualTo(expected.summary());
        }
    }

    @Test
    void aWorkFolderThatFailsWhileCellsArriveIsNamed() throws IOException {
        createSky("unkept");
        try (WorkFolder work = WorkFolder.claim(folder.resolve("gone"), "unkept")) {
            Folders.delete(folder.resolve("gone"));

            assertThatThrownBy(() -> new TableBuilder(Model.CG23, COARSE, jdbi, work)
                            .fromTable(SqlNames.table("unkept"), options, 500))
                    .hasMessageContainingAll("gone", "choose another folder with --work-dir");
        }
    }

    @Test
    void readsAViewWithOtherNamesAndTypesAndNoticesACut() {
        sql("""
                CREATE VIEW survey AS
                SELECT (4295806720 + 128 * i)::numeric AS "Source", CASE WHEN i = 4 THEN 'NaN' ELSE 17.0 + i END::float8 AS "my :mag?",
                       5 AS "MatchObsA", true AS is_simulated
                FROM generate_series(1, 4) AS i""");
        BuiltMap built = onServer(ANY_CELL, "survey", Map.of(Role.G, "my :mag?"));
        assertThat(built.map().cells()).extracting(Cell::m10).containsExactly(19.0);
        assertThat(built.isSimulated()).isTrue();
        assertThat(warnings).singleElement().asString().contains("public.survey", "no faint sources");
    }

    @Test
    void refusesATableByName() {
        String create = "CREATE TABLE %s AS SELECT %s AS source_id, 20 AS phot_g_mean_mag, %s;";
        sql(create.formatted("lacking", "1", "1 AS other")
                + create.formatted("bright", "4295806720", "30 AS astrometric_matched_transits")
                + create.formatted("rounded", "4295806720::float8", "5 AS astrometric_matched_transits")
                + create.formatted("negative", "-1", "5 AS astrometric_matched_transits"));
        Map.of(
                        "absent", "no table",
                        "lacking", "no column astrometric_matched_transits",
                        "bright", "no tracers",
                        "rounded", "holds floats",
                        "negative", "source_id -1")
                .forEach((table, cause) -> assertThatThrownBy(() -> onServer(ANY_CELL, table, Map.of()))
                        .hasMessageContainingAll("public." + table, cause));
    }
}
