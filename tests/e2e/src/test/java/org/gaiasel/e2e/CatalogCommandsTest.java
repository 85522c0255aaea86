package org.gaiasel.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.TestPostgres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogCommandsTest {
    @TempDir
    private Path folder;

    @Test
    void loadsListsQueriesAndDropsAFileAsASpreadsheetSavedIt() throws IOException {
        Gaiasel gaiasel = Gaiasel.on(TestPostgres.newDatabase(), folder);
        Path file = Files.writeString(
                folder.resolve("my stars.txt"),
                "\uFEFFSource;Alpha;DE_ICRS;Gmag\r\n4295806720123456789;290,625;7,5;17,25\r\n");

        Run load = gaiasel.run("catalog", "load", file, "--column", "ra=Alpha");
        assertThat(load.err()).endsWith("Loaded 1 row into gaiadr3.gaia_source.\n");
        assertThat(load.out()).isEmpty();
        assertThat(gaiasel.run("catalog", "list").out()).containsPattern("gaiadr3.gaia_source +1 +no .* my stars.txt");
        assertThat(gaiasel.run(
                                "query",
                                "SELECT source_id, ra, phot_g_mean_mag FROM gaiadr3.gaia_source WHERE DISTANCE(ra, dec, 291, 8) < 1")
                        .out())
                .contains("4295806720123456789,290.625,17.25");

        assertThat(gaiasel.run("catalog", "drop", "gaiadr3.gaia_source").status())
                .isZero();
        Run again = gaiasel.run("catalog", "drop", "gaiadr3.gaia_source");
        assertThat(again.status()).isEqualTo(1);
        assertThat(again.err()).contains("no catalogue is loaded").hasLineCount(1);
    }

    @Test
    void wrongUsageIsToldBeforeADatabaseIsStarted() {
        Gaiasel gaiasel = Gaiasel.in(folder);

        assertThat(gaiasel.run("catalog", "load", "f", "--append", "--replace").status())
                .isEqualTo(2);
        assertThat(gaiasel.run("catalog", "load", "f", "--table", "gaiasel.maps")
                        .err())
                .contains("reserved");
        assertThat(gaiasel.run("query", "counts.adql").err()).contains("write: - < counts.adql");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void annotatesWithAMapFileAndNoDatabase() throws IOException {
        Path home = folder.resolve("home");
        Path map = Files.writeString(folder.resolve("pole.csv"), "hpx_order,hpx,m10\n7,16383,20.9985\n");
        Path stars = Files.writeString(folder.resolve("stars.csv"), "ra,dec,g\n45,89.99,21\n");

        Path copy = folder.resolve("copy.csv");
        Run run = Gaiasel.in(home).run("annotate", stars, copy, "--map", map);

        assertThat(run.err())
                .contains("1 of 1 rows have a completeness, from the map pole and the columns ra, dec, g.");
        assertThat(copy).content().contains("20.9985,0.723");
        assertThat(home).doesNotExist();
    }
}
