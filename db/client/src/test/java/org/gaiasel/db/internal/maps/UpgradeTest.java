package org.gaiasel.db.internal.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gaiasel.db.internal.maps.EarlierDatabase.FIRST_RELEASE;
import static org.gaiasel.db.internal.maps.EarlierDatabase.FIRST_WITH_CATALOGUES;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.migrations.Migrations;
import org.gaiasel.testing.TestPostgres;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class UpgradeTest {
    private static final String FOUND = """
            SELECT coalesce(gaiasel.completeness_error(ra, de, g, ?), 'NaN') FROM stars ORDER BY n""";

    private static List<String> fresh;

    @BeforeAll
    static void installAfreshWithTheSameMaps() {
        Database database = Database.at(TestPostgres.newDatabase());
        new Schema(database).install();
        M10Map coarse = M10Map.builder(Model.CG23)
                .add(new M10Map.Cell(0, 0, 20.25, 81, 0.02))
                .add(0, 4, 21)
                .build();
        M10Map fine =
                M10Map.builder(Model.CG23).add(1, 4, 19.75).add(9, 77, 20.5).build();
        MapStore maps = new MapStore(database.jdbi());
        maps.store(TestMaps.named("coarse", coarse), false, false);
        maps.store(TestMaps.named("fine", fine), false, false);
        fresh = described(database);
        assertThat(fresh).contains("m10 coarse 20.25", "m10_by_id fine 20.5");
    }

    /** No database has a version between the release's and the latest. */
    static IntStream versions() {
        return IntStream.concat(IntStream.rangeClosed(1, 12), IntStream.of(Migrations.LATEST_VERSION));
    }

    @ParameterizedTest
    @MethodSource("versions")
    void anUpgradeKeepsTheDataAndEndsLikeAFreshInstall(int version) {
        Database database = EarlierDatabase.withData(version);
        Schema schema = new Schema(database);
        assertThat(schema.version()).isEqualTo(version);

        assertThat(schema.install()).isTrue();

        assertThat(schema.problem()).isEmpty();
        List<String> upgraded = described(database);
        assertThat(upgraded.stream().filter(line -> !fresh.contains(line)))
                .as("only after the upgrade")
                .isEmpty();
        assertThat(fresh.stream().filter(line -> !upgraded.contains(line)))
                .as("only in a fresh install")
                .isEmpty();
        if (version >= FIRST_WITH_CATALOGUES) {
            assertThat(
                            texts(
                                    database,
                                    "SELECT n_rows || ' ' || path FROM gaiasel_internal.catalogues NATURAL JOIN gaiasel_internal.catalogue_files"))
                    .containsExactly("2 /data/stars.csv");
            assertThat(
                            texts(
                                    database,
                                    "SELECT column_name FROM gaiasel_internal.tap_columns WHERE table_name = 'gaiadr3.gaia_source'"))
                    .hasSize(4);
        }
        if (version >= FIRST_RELEASE) {
            assertThat(texts(database, "SELECT phase FROM gaiasel_internal.jobs"))
                    .containsExactly("PENDING");
            assertThat(texts(database, "TABLE gaiadr3.depth")).containsExactly("20.25", "20.25");
        }
    }

    /** Flyway would refuse to upgrade a database that has other checksums on record. */
    @Test
    void noReleasedMigrationHasBeenEdited() {
        assertThat(
                        texts(
                                EarlierDatabase.withData(FIRST_RELEASE),
                                "SELECT checksum FROM gaiasel_internal.flyway_schema_history WHERE type = 'SQL' ORDER BY installed_rank"))
                .map(Integer::valueOf)
                .containsExactly(
                        -1983085774,
                        -1247131200,
                        1467400245,
                        917679792,
                        899336976,
                        1346576095,
                        -2008987945,
                        1044805768,
                        -1878781792);
    }

    /** The first release kept a map's errors only in {@code m10_cells}. */
    @Test
    void mapsThatWereLoadedOrReplacedBeforehandGainTheirErrors() {
        M10Map live = TestMaps.ragged();
        M10Map replaced = M10Map.builder(Model.CG23)
                .add(new M10Map.Cell(0, 4, 21, 20, 0.05))
                .build();
        Database database = EarlierDatabase.empty(FIRST_RELEASE);
        database.jdbi().useTransaction(handle -> {
            handle.execute("INSERT INTO gaiasel.maps VALUES ('live', true, true, '', '', 1, 12, 1, 1, 'cg23', now())");
            handle.execute("INSERT INTO gaiasel_internal.map_versions VALUES ('live', ?)", storeArrays(handle, live));
            Cells.write(handle, "live", live);
            handle.execute(
                    "UPDATE gaiasel_internal.versions SET retired_at = now() WHERE version = ?",
                    storeArrays(handle, replaced));
        });

        new Schema(database).install();
        new MapStore(database.jdbi()).store(TestMaps.named("again", replaced), false, false);

        Stars stars = new Stars(live);
        database.jdbi().useHandle(handle -> {
            stars.createTable(handle);
            for (String name : List.of("live", "again")) {
                SelectionFunction java = SelectionFunction.of(name.equals("live") ? live : replaced);
                double[] expected = stars.all.stream()
                        .mapToDouble(s -> java.completenessError(s.ra(), s.dec(), s.g()))
                        .toArray();
                assertThat(handle.select(FOUND, name).mapTo(double.class).stream()
                                .mapToDouble(x -> x)
                                .toArray())
                        .containsExactly(expected, within(1e-9));
            }
        });
    }

    private static String storeArrays(Handle handle, M10Map map) {
        Version version = Version.of(map, Version.contentSha256(map));
        handle.execute("INSERT INTO gaiasel_internal.versions VALUES (?, 'cg23', ?)", version.id(), version.maxOrder());
        VersionArrays.create(handle, version, map);
        handle.execute("DELETE FROM " + version.table() + " WHERE name = 'errors'");
        return version.id();
    }

    /** Returns every definition in our schemas, every map, and what the functions make of the maps. */
    private static List<String> described(Database database) {
        // Jdbi lends this one session to all the queries, so it loads the maps once.
        return database.jdbi().withHandle(session -> {
            List<String> calls = texts(database, Sql.file(UpgradeTest.class, "calls.sql"));
            return Stream.concat(Stream.of(Sql.file(UpgradeTest.class, "describe.sql")), calls.stream())
                    .flatMap(sql -> texts(database, sql).stream())
                    .toList();
        });
    }

    private static List<String> texts(Database database, String sql) {
        return database.jdbi()
                .withHandle(handle -> handle.select(sql).mapTo(String.class).list());
    }
}
