package org.gaiasel.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gaiasel.formats.table.Read.row;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.testing.Mutants;
import org.gaiasel.udf.GaiaselException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as other programs write them. The folder {@code saved} has them, and the script that gives their values. */
class OtherWritersTest {
    static final List<List<Object>> STARS = List.of(
            row(4295806720123456789L, 45.125, -0.5, 17.5, "Alpha Cen"),
            row(34361129088L, 310.5, 27.25, null, "Vega"),
            row(5929246508730155392L, 0.25, 89.0, 21.0, "HD 7"));
    private static final List<String> NAMES = List.of("source_id", "ra", "dec", "phot_g_mean_mag", "name");
    private static final LocalDateTime NOON = LocalDateTime.of(2016, 1, 31, 12, 0);
    private static final List<Object> SEEN = row(NOON, null, LocalDateTime.of(1969, 12, 31, 23, 59, 59));

    static byte[] bytes(String name) throws IOException {
        try (InputStream in = OtherWritersTest.class.getResourceAsStream("saved/" + name)) {
            return in.readAllBytes();
        }
    }

    private static Read read(String name, String table) throws IOException {
        return Read.of(bytes(name), ReadOptions.DEFAULT.keepingValues().selecting(table));
    }

    @ParameterizedTest
    @CsvSource({
        "astropy-mask.ecsv,",
        "astropy-mask.fits,",
        "astropy-mask.hdf5,",
        "astropy-mask.parquet,",
        "astropy-quantity.ecsv,1",
        "astropy.mrt,",
        "astropy.ipac,",
        "astropy.rdb,",
        "two.fits,stars",
        "two.fits,2",
        "openpyxl.xlsx,",
        "openpyxl-cover.xlsx,",
        "xlsxwriter.xlsx,TEXT"
    })
    void holdsTheStarsAndNothingElse(String name, String table) throws IOException {
        Read read = read(name, table);

        assertThat(read.names()).isEqualTo(NAMES);
        assertThat(read.rows()).isEqualTo(STARS);
        assertThat(read.column("phot_g_mean_mag").unit()).isEqualTo("mag");
    }

    @ParameterizedTest
    @CsvSource({"h5py.hdf5,/stars", "like-vaex.hdf5,", "pandas-table.hdf5.gz,stars", "pandas-table.hdf5.gz,indexed"})
    void holdsTheStarsAmongOtherColumns(String name, String table) throws IOException {
        Read read = read(name, table);

        for (int i = 0; i < NAMES.size(); i++) {
            int column = i;
            assertThat(read.values(NAMES.get(i)))
                    .isEqualTo(STARS.stream().map(row -> row.get(column)).toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fits", "hdf5", "parquet"})
    void takesAstropysDescriptions(String ending) throws IOException {
        assertThat(read("astropy-mask." + ending, null).column("ra").description())
                .isEqualTo("Right ascension, in words that are long enough to need a second comment card");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fits", "hdf5", "parquet"})
    void takesTheFrameOfASkyCoord(String ending) throws IOException {
        assertThat(read("astropy-fk4." + ending, null)
                        .column("coord.ra")
                        .coordinateSystem()
                        .system())
                .isEqualTo("eq_FK4");
    }

    @Test
    void appliesAMaskInPartsAndInArrays(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("stars"), bytes("astropy-mask.ecsv"));
        try (Rows rows = TableFile.of(new Input(file, "stars", ReadOptions.DEFAULT))
                .parts(1 << 20)
                .get(0)
                .open()) {
            assertThat(List.of(rows.next(), rows.next())).containsOnly(true);
            assertThat(row(rows.get(3), rows.get(4))).containsExactly(null, "Vega");
        }
        assertThat(read("astropy-arrays.hdf5", null).rows()).containsExactly(row("[1.5, NaN]"), row("[3.5, 4.5]"));
    }

    @Test
    void readsTheOtherTypesOfHdf5() throws IOException {
        Read table = read("pandas-table.hdf5.gz", "stars");
        Read fixed = read("pandas-fixed.hdf5", null);
        Read vaex = read("like-vaex.hdf5", null);
        Read group = read("h5py.hdf5", "stars");

        assertThat(table.values("kind")).containsExactly("K", null, "M");
        assertThat(fixed.names()).containsExactly("source_id", "ra", "dec", "phot_g_mean_mag", "seen", "is_near");
        assertThat(fixed.rows().get(0)).isEqualTo(row(4295806720123456789L, 45.125, -0.5, 17.5, NOON, true));
        assertThat(List.of(table, fixed, vaex))
                .allSatisfy(read -> assertThat(read.values("seen")).isEqualTo(SEEN));
        assertThat(vaex.values("n")).containsExactly(1L, null, 3L);
        assertThat(group.values("velocity")).endsWith("[6.0, 7.0, 8.0]");
        assertThat(group.column("ra").unit()).isEqualTo("deg");
        assertThat(group.warnings()).singleElement().asString().endsWith("left out: edges");
        assertThat(read("h5py.hdf5", "log").rows()).containsExactly(row(7, 1.5f, (short) 2));
    }

    @Test
    void readsParquetsListsAndOldTimes() throws IOException {
        Read read = read("pyarrow.parquet", null);

        assertThat(read.values("seen")).isEqualTo(SEEN);
        assertThat(read.values("flags")).containsExactly("[\"a\",\"b \\\"c\\\"\"]", null, "[]");
        assertThat(read.values("grid")).containsExactly("[1.5, 2.5, 3.5]", null, "[]");
        assertThat(read.values("half")).containsExactly(0.5f, null, -2f);
    }

    @Test
    void undoesWhatASpreadsheetMakesOfAnAngleAndRefusesWhatItMakesOfAnId() throws IOException {
        assertThat(Read.of(bytes("openpyxl.xlsx"), ReadOptions.DEFAULT.selecting("2016"))
                        .rows())
                .containsExactly(row(45.125, -0.5, NOON, true));
        assertThatThrownBy(() -> read("xlsxwriter.xlsx", "numbers"))
                .hasMessageContainingAll("sheet \"numbers\" line 3, column source_id", "was rounded");
    }

    @ParameterizedTest
    @CsvSource({"two.fits,LOG,STARS", "h5py.hdf5,/log,/stars", "xlsxwriter.xlsx,text,numbers"})
    void namesTheTablesOfAFileThatHasSeveral(String name, String first, String second) throws IOException {
        String list = "--select takes a number or a name: 1 \"%s\", 2 \"%s\"".formatted(first, second);

        assertThat(read(name, null).warnings())
                .singleElement()
                .asString()
                .contains("only the first")
                .endsWith(list);
        assertThat(read(name, "1").warnings()).isEmpty();
        assertThatThrownBy(() -> read(name, "3")).hasMessage("stars has no table \"3\"; " + list);
    }

    @ParameterizedTest
    @ValueSource(strings = {"astropy-mask.ecsv", "astropy-mask.parquet", "astropy.mrt", "astropy.rdb"})
    void refusesASecondTableOfAFileThatHasOne(String name) {
        assertThatThrownBy(() -> read(name, "2")).hasMessage("stars has no table \"2\"; it holds only table 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "astropy-mask.hdf5",
                "h5py.hdf5",
                "like-vaex.hdf5",
                "pandas-fixed.hdf5",
                "astropy.mrt",
                "astropy.ipac",
                "openpyxl.xlsx",
                "pyarrow.parquet"
            })
    void aMutantGivesRowsOrOurOwnError(String name) throws IOException {
        assertThat(new Mutants().feed(bytes(name), Read::of))
                .isNotEmpty()
                .allSatisfy(error -> assertThat(error).hasMessageStartingWith("stars"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"astropy-mask.hdf5", "like-vaex.hdf5", "openpyxl.xlsx"})
    void aCutFileIsRefused(String name) throws IOException {
        byte[] whole = bytes(name);
        for (int length = 50; length < whole.length; length += 997) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> Read.of(cut)).isInstanceOf(GaiaselException.class);
        }
    }
}
