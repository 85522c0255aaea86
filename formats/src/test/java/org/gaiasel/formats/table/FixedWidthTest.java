package org.gaiasel.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gaiasel.formats.table.Read.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** CDS and IPAC tables, in the ways that their standards allow and that authors stray from them. */
class FixedWidthTest {
    private static final String RULE = "-".repeat(80) + "\n";
    private static final String DESCRIPTION = "Byte-by-byte Description of file: table[23].dat\n" + RULE
            + "   Bytes Format Units   Label  Explanations\n" + RULE + """
               1-  7  A7    ---     Name   Name of the star
               9- 10  I2    h       RAh    Right ascension (J2000)
              12- 13  I2    min     RAm    Right ascension (J2000)
              15- 18  F4.1  s       RAs    Right ascension (J2000)
                  20  A1    ---     DE-    Sign of the declination
              21- 22  I2    deg     DEd    Declination (J2000)
              24- 25  I2    arcmin  DEm    Declination (J2000)
                  27  A1    ---     ---    [G]
              28- 32  F5.2  mag     Gmag   [3/21]?=99.99 Gaia DR3
                                             G magnitude (1)
              35- 41  E7.1  [Sun]   [Fe/H] ? [Fe/H] of the star
            """ + RULE + "Note (1): Invented.\n" + RULE;
    static final String READ_ME = "J/X/1/2  Stars\nFile Summary:\n" + RULE + "table2.dat   41   2   Stars\n" + RULE
            + DESCRIPTION + "\n(End)  01-Jan-2020\n";
    static final String ROWS = """
            007     03 00 30.0 -00 30 G17.50  -1.5D-1
            HD 1    20 42 00.0 +27 15 G99.99
            """;

    @TempDir
    Path folder;

    private Read beside(String name, String rows) throws IOException {
        Files.writeString(folder.resolve("ReadMe"), READ_ME);
        byte[] bytes = rows.getBytes(UTF_8);
        return Read.of(Files.write(folder.resolve(name), name.endsWith(".gz") ? Read.gzipped(bytes) : bytes));
    }

    @Test
    void readsATableByItsReadMeOrItsOwnHeader() throws IOException {
        for (Read read : List.of(
                beside("table2.dat", ROWS),
                beside("table3.dat.gz", ROWS.replace("\n", "\r\n")),
                Read.of("Title: Stars\n" + DESCRIPTION + ROWS),
                Read.of(DESCRIPTION + ROWS + RULE))) {
            assertThat(read.names())
                    .containsExactly(
                            "Name", "RAh", "RAm", "RAs", "DE-", "DEd", "DEm", "Gmag", "[Fe/H]", "RAdeg", "DEdeg");
            assertThat(read.rows())
                    .containsExactly(
                            row("007", 3, 0, 30.0, "-", 0, 30, 17.5, -0.15, 45.125, -0.5),
                            row("HD 1", 20, 42, 0.0, "+", 27, 15, null, null, 310.5, 27.25));
            assertThat(read.column("Gmag"))
                    .isEqualTo(Column.of("Gmag", DataType.DOUBLE).described("mag", null, "Gaia DR3 G magnitude (1)"));
            assertThat(read.column("[Fe/H]").description()).isEqualTo("[Fe/H] of the star");
            assertThat(read.warnings()).isEmpty();
        }
    }

    @Test
    void doesNotCallAPositionOfAnotherEquinoxByTheNameOfOurs() {
        assertThat(Read.of(DESCRIPTION.replace("J2000", "B1950") + ROWS).names())
                .endsWith("RA1950", "DE1950");
    }

    @Test
    void usesAReadMeOnlyForTheFilesThatItDescribes() throws IOException {
        assertThat(beside("table4.dat", "n\n7\n").rows()).containsExactly(row(7));
        assertThat(beside("table2.dat", ROWS + ROWS).warnings())
                .containsExactly("stars: it has 4 rows, but its ReadMe lists 2");
        assertThatThrownBy(() -> Read.of(READ_ME)).hasMessageContainingAll("is a catalogue's ReadMe", "table[23].dat");
    }

    @Test
    void neverKeepsPartOfANumber() {
        assertThat(Read.of(DESCRIPTION + ROWS.replace("  -1.5D-1", " -1.25D-1")).values("[Fe/H]"))
                .startsWith(-0.125);
        assertThatThrownBy(() -> Read.of(DESCRIPTION + ROWS.replace("03 00", "03500")))
                .hasMessageContaining("line 19, column RAh: the number does not keep to characters 9 to 10");
        assertThatThrownBy(() -> Read.of(DESCRIPTION + ROWS.substring(0, ROWS.length() - 3)))
                .hasMessageContaining("ends too early");
        assertThatThrownBy(() -> Read.of(DESCRIPTION + "Note (2): Not closed.\n" + ROWS))
                .hasMessageContaining("no line of dashes");
    }

    @Test
    void readsIpacWithItsCommentsAndItsOwnMarkOfNothing() {
        Read read = Read.of("""
                \\fixlen = T
                \\ w1 (mag)
                \\ ___ WISE magnitude
                |--name--|---ra---|  w1  |
                |    c   |   d    | real |
                |        |  deg   |  mag |
                |  none  |  null  |  -99 |
                 HD 1     45.125   -99.00
                 none       310.5    7.5
                """);

        assertThat(read.rows()).containsExactly(row("HD 1", 45.125, null), row(null, 310.5, 7.5));
        assertThat(read.column("w1"))
                .isEqualTo(Column.of("w1", DataType.DOUBLE).described("mag", null, "WISE magnitude"));
        assertThat(Read.of("| a | b |\n| 1 | 2 |\n").rows()).containsExactly(row(1, 2));
    }
}
