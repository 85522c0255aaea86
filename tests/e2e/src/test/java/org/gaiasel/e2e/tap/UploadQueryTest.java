package org.gaiasel.e2e.tap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gaiasel.e2e.tap.UploadProof.MAPS;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Pattern;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.formats.map.MapExport;
import org.gaiasel.formats.map.UploadExport;
import org.gaiasel.testing.TestPostgres;
import org.gaiasel.testing.Vollt;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.SelectionFunction;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.PGConnection;

class UploadQueryTest {
    private static final Pattern INNERMOST = Pattern.compile("\\([^()]*\\)");

    @Test
    void theSqlThatVolltMakesOfItGivesTheJavaFunctionsValues(@TempDir Path folder) throws IOException {
        // VOLLT's functions keep 15 digits, which is too few to take 40 from 1e30.
        String sources = UploadProof.sources().replaceAll(".*1e30\n", "");
        Jdbi jdbi = Jdbi.create(TestPostgres.newDatabase());
        List<UploadExport> exports = MAPS.stream()
                .map(map -> new UploadExport(new MapExport("proof", map, true, null)))
                .toList();
        List<String> translated = Vollt.requireAccepted(
                List.of(exports.get(0).query(), exports.get(1).query()));
        for (int i = 0; i < MAPS.size(); i++) {
            Path table = folder.resolve("m10.csv");
            exports.get(i).write(table);
            String cells = Files.readString(table);
            try (Handle handle = jdbi.open().begin()) {
                handle.execute("CREATE SCHEMA gaiadr3; CREATE SCHEMA tap_upload");
                fill(
                        handle,
                        "gaiadr3.gaia_source",
                        "source_id int8, ra float8, dec float8, phot_g_mean_mag float4",
                        sources);
                fill(
                        handle,
                        "tap_upload.m10",
                        cells.lines()
                                .findFirst()
                                .orElseThrow()
                                .replaceAll("(hpx\\w+)", "$1 int4")
                                .replace("m10", "m10 float8")
                                .replaceAll("is_simulated|gaiasel_model", "$0 text"),
                        cells);
                List<String> rows =
                        Statements.values(handle, "SELECT btrim(r::text, '()') FROM (" + translated.get(i) + ") AS r");
                assertThat(rows).hasSize((int) sources.lines().count() - 1);
                SelectionFunction function = SelectionFunction.of(MAPS.get(i));
                rows.forEach(row -> UploadProof.check(function, row));
                handle.rollback();
            }
        }
    }

    /** The faults of VOLLT 2.1 and of AIP's parser, neither of which can be run here. */
    @Test
    void itLeavesNoOrderOfOperationsToTheServerAndHasNothingThatAipMisreads() throws IOException {
        for (M10Map map : MAPS) {
            String query = new UploadExport(new MapExport("proof", map, true, null))
                    .query()
                    .replaceAll("--.*", "");
            assertThat(query)
                    .doesNotContain("LOG")
                    .doesNotContainPattern("[^.\\d]\\d+E")
                    .doesNotContainPattern("[^(E]-\\d");
            String rest = query.replaceAll("E-(\\d)", "E$1");
            while (rest.contains("(")) {
                rest = INNERMOST.matcher(rest).replaceAll(group -> {
                    assertThat(group.group())
                            .as("one operation a pair of parentheses")
                            .doesNotContainPattern("(?s)[-+*/].*[-+*/]");
                    return "a";
                });
            }
            assertThat(rest).doesNotContainPattern("[-+*/]");
        }
    }

    private static void fill(Handle handle, String table, String columns, String csv) throws IOException {
        handle.execute("CREATE TABLE " + table + " (" + columns + ")");
        try {
            handle.getConnection()
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("COPY " + table + " FROM STDIN (FORMAT csv, HEADER)", new StringReader(csv));
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }
}
