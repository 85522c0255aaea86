package org.gaiasel.e2e.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gaiasel.cli.InProcess;
import org.gaiasel.db.internal.Database;
import org.gaiasel.tap.ServiceSettings;
import org.gaiasel.tap.TapService;
import org.gaiasel.tap.http.BaseUrl;
import org.gaiasel.tap.http.Port;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.upload.UploadHosts;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.TestPostgres;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Three real stars, saved in every way that was once misread or refused. The values come from healpy and numpy. */
class AsSavedTest {
    private static final String THREE = "0.665952 0.830970 0.879430";

    /** For each file: its completeness, or nothing if it is refused; and what the commands must say. */
    private static final String TABLES = """
            three_stars.csv          | THREE                       | because that is the Gaia archive's name
            mask_columns.ecsv        | 0.665952 - 0.879430         |
            mask_columns.fits        | 0.665952 - 0.879430         |
            sdss_gmag.csv            |                             | --column g=gmag
            absolute_gmag.vot        |                             | G must be the apparent magnitude
            flux_as_g.ecsv           |                             | electron / s
            running_number.csv       |                             | running numbers and not Gaia ids
            dr2_rows.csv             | THREE                       | are from Gaia DR2
            coosys_fk4.vot           |                             | FK4
            coosys_galactic.vot      | THREE                       | converted from Galactic
            units_comment_line.csv   | THREE                       | converted from rad
            g_sentinels.csv          | 0.665952 - - -              | 3 rows have a G such as 99.999
            vizier_two_positions.tsv | THREE                       | columns RA_ICRS, DE_ICRS
            infinity.vot             | THREE                       |
            aas.mrt                  | THREE                       |
            ipac.tbl                 | THREE                       |
            stars.rdb                | THREE                       |
            vizier_two_tables.tsv    | THREE                       | --select
            quoted_booleans.csv      | THREE                       |
            skycoord.ecsv            | THREE                       | columns coord.ra, coord.dec
            astropy_table.hdf5       | THREE                       |
            stars.xlsx               | THREE                       |
            one_csv.zip              | THREE                       |
            total_row.csv            | THREE                       | line 5
            """;

    private static final String MAPS = """
            map_ring_in_meta.ecsv | THREE
            map_hpx2_ring.ecsv    | 0.830301 0.933012 0.842603
            """;

    private static String database;

    @TempDir
    private Path folder;

    @BeforeAll
    static void loadTheMap() {
        Path map = Outside.shared("data/m10_order6.hdf5");
        database = TestPostgres.newDatabase();
        InProcess.run("map", "load", map, "--db", database).output();
    }

    private static Path saved(String name) {
        return Outside.shared("data/as-saved").resolve(name);
    }

    /** The completeness is in the last column. */
    private static void assertHolds(String csv, String expected) {
        List<String> values = csv.lines()
                .skip(1)
                .map(line -> line.substring(line.lastIndexOf(',') + 1).replace("\"", ""))
                .toList();
        List<String> wanted = List.of(expected.replace("THREE", THREE).split(" ", -1));
        assertThat(values).hasSameSizeAs(wanted);
        for (int i = 0; i < wanted.size(); i++) {
            if (wanted.get(i).equals("-")) {
                assertThat(values.get(i)).isEmpty();
            } else {
                assertThat(Double.parseDouble(values.get(i)))
                        .isCloseTo(Double.parseDouble(wanted.get(i)), within(1e-5));
            }
        }
    }

    @Test
    void noFileIsLeftOut() throws IOException {
        try (Stream<Path> files = Files.list(saved("."))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> !name.equals("README.md")))
                    .allMatch(name -> (TABLES + MAPS).contains(name + " "));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = TABLES)
    void annotateGivesTheRightValuesOrNone(String file, String values, String message) throws IOException {
        Path output = folder.resolve("out.csv");

        Run run = InProcess.run("annotate", saved(file), output, "--map", Outside.shared("data/m10_order6.hdf5"));

        assertThat(run.err()).contains(Objects.toString(message, "Position: "));
        assertThat(run.status()).isEqualTo(values == null ? 1 : 0);
        if (values == null) {
            assertThat(output).doesNotExist();
        } else {
            assertHolds(Files.readString(output), values);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = TABLES)
    void aLoadedTableGivesTheSame(String file, String values, String message) throws IOException {
        String table = file.replace('.', '_') + ".gaia_source";

        Run load = InProcess.run("catalog", "load", saved(file), "--table", table, "--db", database);
        Run query = query("SELECT 1, gaiasel_completeness(ra, dec, phot_g_mean_mag) FROM " + table);

        assertThat(load.err()).contains(Objects.toString(message, "Position: "));
        if (values == null) {
            assertThat(query.status()).isEqualTo(1);
        } else {
            assertHolds(Files.readString(folder.resolve("result.csv")), values);
            assertThat(query.err().contains("Gaia DR2")).isEqualTo(file.equals("dr2_rows.csv"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = MAPS)
    void aMapIsReadInTheOrderingThatItStates(String file, String values) throws IOException {
        Path output = folder.resolve("out.csv");
        InProcess.run("annotate", saved("three_stars.csv"), output, "--map", saved(file))
                .output();
        InProcess.run("map", "load", saved(file), "--name", file, "--db", database)
                .output();
        query("SELECT gaiasel_completeness(45.2100236, -0.3354252, 20.9218, '" + file + "') FROM gaiasel.models")
                .output();

        assertHolds(Files.readString(output), values);
        assertHolds(
                Files.readString(folder.resolve("result.csv")),
                values.replace("THREE", THREE).substring(0, 8));
    }

    private Run query(String adql) {
        return InProcess.run("query", adql, "--output", folder.resolve("result.csv"), "--db", database);
    }

    @Test
    void rowsThatAreFetchedFromAnotherReleaseGoToItsSchema() {
        InProcess.run("catalog", "load", saved("three_stars.csv"), "--table", "gaiadr4.gaia_source", "--db", database)
                .output();
        ServiceSettings settings = new ServiceSettings(new BaseUrl(null), folder, Limits.DEFAULT, UploadHosts.NONE);
        try (TapService archive = TapService.start(Database.at(database), Port.take("127.0.0.1", 0), settings)) {
            Run fetch = InProcess.run(
                    "catalog",
                    "fetch",
                    "--tap",
                    archive.tapUrl(),
                    "--remote-table",
                    "gaiadr4.gaia_source",
                    "--cone",
                    45,
                    0,
                    1,
                    "--replace",
                    "--db",
                    database);

            assertThat(fetch.err()).contains("from Gaia DR4", "Replaced gaiadr4.gaia_source with 3 rows");
        }
    }
}
