package org.gaiasel.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gaiasel.formats.table.Read.row;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    private static final String HEADER = "source_id,ra,dec,phot_g_mean_mag,name\n";
    private static final String FIRST = "4295806720123456789,45.125,-0.5,17.641426,Bételgeuse\n";
    private static final String SECOND = "34361129088,310.5,27.25,,Vega\n";
    private static final String CLEAN = HEADER + FIRST + SECOND;
    private static final List<List<Object>> VALUES = List.of(
            row(4295806720123456789L, 45.125, -0.5, 17.641426f, "Bételgeuse"),
            row(34361129088L, 310.5, 27.25, null, "Vega"));

    static Stream<Arguments> asPeopleSaveThem() {
        String spaced = CLEAN.replace(",,", ",NaN,").replace(",", " ");
        return Stream.of(
                argumentSet("clean", CLEAN),
                argumentSet("byte-order mark", "\uFEFF" + CLEAN),
                argumentSet("Windows line ends", CLEAN.replace("\n", "\r\n")),
                argumentSet("old Mac line ends", CLEAN.replace("\n", "\r")),
                argumentSet("no last line end", CLEAN.strip()),
                argumentSet("blank lines", "\n" + HEADER + "\n" + FIRST + "  \n" + SECOND + "\n\n"),
                argumentSet("tabs", CLEAN.replace(',', '\t')),
                argumentSet("bars", CLEAN.replace(",", " | ")),
                argumentSet("semicolons", CLEAN.replace(',', ';')),
                argumentSet("decimal commas", CLEAN.replace(',', ';').replace('.', ',')),
                argumentSet("quoted decimal commas", CLEAN.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\"")),
                argumentSet("Excel's sep line", "sep=;\n" + CLEAN.replace(',', ';')),
                argumentSet("all quoted", CLEAN.replaceAll("[^,\n]+", "\"$0\"")),
                argumentSet("quoted and padded", CLEAN.replaceAll("[^,\n]+", " \"$0\" ")),
                argumentSet("padded", CLEAN.replace(",", " , ")),
                argumentSet("trailing separators", CLEAN.replace("\n", ",\n")),
                argumentSet("trailing separators on rows only", HEADER + (FIRST + SECOND).replace("\n", ",\n")),
                argumentSet("bare separators below", CLEAN + ",,,,\n,,,,\n"),
                argumentSet("spaces", spaced),
                argumentSet("spaces and tabs", spaced.replace(" ", " \t")),
                argumentSet("spaces under a title", "My five best target stars\n" + spaced),
                argumentSet("header in a comment", "# Made by hand\n# " + spaced),
                argumentSet("comments", "# a, \"b\n#\n" + HEADER + FIRST + "#1,2,3,4,left out\n" + SECOND + "# end\n"),
                argumentSet("title", "Targets, revised\n\n" + CLEAN),
                argumentSet("padded titles", "Targets,,,,\nRows,2,,,\n,,,,\n" + CLEAN),
                argumentSet("groups above the names", "Id,Position,,Light,\n" + CLEAN),
                argumentSet("units", HEADER + ",deg,deg,[mag],\n" + FIRST + SECOND),
                argumentSet(
                        "VizieR",
                        "#RESOURCE=yCat\n\n"
                                + (HEADER + " ,deg,deg,mag, \n-----,---,---,---,---\n" + FIRST + SECOND)
                                        .replace(',', '\t')),
                argumentSet(
                        "Markdown",
                        (HEADER + "---,---,---,--:,---\n" + FIRST + SECOND)
                                .replace(",", " | ")
                                .replaceAll("(?m)^.+$", "| $0 |")),
                argumentSet("dashes for units", HEADER + ",-,-,-,\n" + FIRST + SECOND),
                argumentSet("null", CLEAN.replace(",,", ",null,")),
                argumentSet("NA", CLEAN.replace(",,", ",NA,")),
                argumentSet("dashes", CLEAN.replace(",,", ",--,")),
                argumentSet("typeset minus", CLEAN.replace('-', '\u2212')),
                argumentSet("exponents", CLEAN.replace("45.125", "4.5125E+01")),
                argumentSet("designations", HEADER + "Gaia DR3 " + FIRST + "Gaia EDR3 " + SECOND),
                argumentSet(
                        "sexagesimal",
                        CLEAN.replace("45.125,-0.5", "03:00:30,-00:30:00")
                                .replace("310.5,27.25", "20h42m00.0s,+27 15 00")),
                argumentSet("aligned, with a blank cell and words", """
                                           source_id      ra    dec  phot_g_mean_mag  name
                        ----------------------------  ------  -----  ---------------  ----------
                        Gaia DR3 4295806720123456789  45.125   -0.5        17.641426  Bételgeuse
                        Gaia DR3         34361129088   310.5  27.25                   Vega
                        """));
    }

    @ParameterizedTest
    @MethodSource("asPeopleSaveThem")
    void readsAnOrdinaryFileAsItReadsACleanOne(String text) {
        Read read = Read.of(text);

        assertThat(read.names()).containsExactly("source_id", "ra", "dec", "phot_g_mean_mag", "name");
        assertThat(read.rows()).isEqualTo(VALUES);
        assertThat(read.column("ra").unit()).isEqualTo("deg");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void findsTheEncoding(String encoding) throws IOException {
        byte[] bytes = CLEAN.getBytes(Charset.forName(encoding));

        assertThat(Read.of(bytes).rows()).isEqualTo(VALUES);
        assertThat(Read.of(Read.gzipped(bytes)).rows()).isEqualTo(VALUES);
    }

    @Test
    void guessesOnlyAWesternCodePageAndAsksForAnyOther() {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] bytes = "name,g\nВега,0.03\n".getBytes(cyrillic);

        assertThat(Read.of(CLEAN.getBytes(ISO_8859_1)).warnings())
                .singleElement()
                .asString()
                .contains("Windows-1252");
        assertThatThrownBy(() -> Read.of(bytes)).hasMessageContainingAll("stars line 2", "--encoding");
        assertThatThrownBy(() -> Read.of("name\nRoë NÃ¼d\n".getBytes(ISO_8859_1)))
                .hasMessageContaining("0xEB is not UTF-8");
        assertThat(Read.of(bytes, ReadOptions.DEFAULT.encodedAs(cyrillic)).values("name"))
                .containsExactly("Вега");
    }

    @Test
    void keepsIdsThatMerelyEndInZeros() {
        assertThat(Read.of("source_id\n5929246508730160000\n4000000000000000000\n")
                        .values("source_id"))
                .containsExactly(5929246508730160000L, 4000000000000000000L);
        assertThat(Read.of("source_id\n4295806720123449999\n4295806720123450000\n")
                        .values("source_id"))
                .containsExactly(4295806720123449999L, 4295806720123450000L);
    }

    static Stream<Arguments> damaged() {
        return Stream.of(
                Arguments.of(
                        CLEAN.replace("34361129088", "4.29581E+18"),
                        "stars line 3, column source_id: \"4.29581E+18\" was rounded"),
                Arguments.of("Source;x\n4,29581E+18;1\n", "stars line 2, column Source: \"4,29581E+18\" was rounded"),
                Arguments.of(
                        "source_id\n4295806720123450000\n5929246508730150000\n",
                        "line 2, column source_id: \"4295806720123450000\" was rounded"),
                Arguments.of(
                        "source_id\n9123456789012340\n4295806720123450000\n",
                        "line 3, column source_id: \"4295806720123450000\" was rounded"),
                Arguments.of(
                        "source_id\n4295810000000000000\n",
                        "line 2, column source_id: \"4295810000000000000\" was rounded"),
                Arguments.of(
                        "Source\n4295806720123450000\n", "line 2, column Source: \"4295806720123450000\" was rounded"),
                Arguments.of(
                        "source_id\n" + "5929246508730155392\n".repeat(300) + "5929246508730150000\n",
                        "line 302, column source_id: \"5929246508730150000\" was rounded"),
                Arguments.of(CLEAN.replace("310.5", "#DIV/0!"), "stars line 3, column ra: \"#DIV/0!\" is not a number"),
                Arguments.of(
                        "# a comment\n" + CLEAN.replace("34361129088", "#REF!") + SECOND,
                        "line 4, column source_id: \"#REF!\""),
                Arguments.of(CLEAN.replace("310.5", "0x1p3"), "\"0x1p3\" is not a number"),
                Arguments.of(CLEAN.replace("310.5", "1d"), "\"1d\" is not a number"),
                Arguments.of(
                        "ra,dec\n25:00:00,10:00:00\n",
                        "stars line 2, column ra: \"25:00:00\" is not an angle in hours"),
                Arguments.of(CLEAN + "7,1.5,2", "stars line 4 has 3 fields, but the header on line 1 has 5"),
                Arguments.of("ra,dec\n1,5,2,5\n", "stars line 2 has 4 fields, but the header on line 1 has 2"),
                Arguments.of("ra dec g\n1.25 2 3\n4 5\n", "stars line 3 has 2 fields"),
                Arguments.of(CLEAN.replace("Vega", "\"Vega"), "stars line 3: a quoted value is not closed"),
                Arguments.of(FIRST + SECOND, "stars line 1: expected the names of the columns"),
                Arguments.of("45.1 -0.5\n310.5 27.2\n", "stars line 1: expected the names of the columns"),
                Arguments.of("ra,dec,ra\n1,2,3\n", "stars has two columns called ra"),
                Arguments.of("# only this\n", "stars holds no table"),
                Arguments.of("", "stars is empty"),
                Arguments.of("<!DOCTYPE html><html>Not found", "stars is a web page"),
                Arguments.of("PK\3\4", "stars is a zip archive or a spreadsheet"));
    }

    @ParameterizedTest
    @MethodSource("damaged")
    void saysWhatIsWrongAndWhere(String text, String message) {
        assertThatThrownBy(() -> Read.of(text))
                .isInstanceOf(GaiaselException.class)
                .hasMessageContaining(message);
    }

    @Test
    void givesEachColumnATypeThatLosesNothing() {
        Read read = Read.of("""
                small,large,real,flag,seen,code,huge,mixed,pair
                1,4295806720123456789,1,TRUE,2016-01-31T12:00:00,007,123456789012345678901,4295806720123456789,"1,5"
                -2,3,2.5,false,2016-01-31 12:00:01.5,12,1,0.5,"2,7"
                """);

        assertThat(read.rows().get(0))
                .isEqualTo(row(
                        1,
                        4295806720123456789L,
                        1.0,
                        true,
                        LocalDateTime.of(2016, 1, 31, 12, 0),
                        "007",
                        "123456789012345678901",
                        "4295806720123456789",
                        "1,5"));
    }

    @Test
    void keepsQuotedTextExactly() {
        Read read = Read.of("n,note\n1,\" a,\"\"b\"\"\n<c> \"\n2,\"NA\"\n3,NA\n#4,x\n");

        assertThat(read.values("note")).containsExactly(" a,\"b\"\n<c> ", "NA", null, "x");
    }

    @Test
    void keepsANumberInDoubtAsTextAndSaysSo() {
        Read tabs = Read.of("n\tflux\n1\t1,234\n");
        Read points = Read.of("g;flux\n17,25;1.234\n");
        Read word = Read.of("n,flux\n1,2.5\n2,saturated\n");

        assertThat(Read.of("n,flux\n1,\"12,345.5\"\n").warnings())
                .singleElement()
                .asString()
                .contains("kept as text");
        assertThat(tabs.values("flux")).containsExactly("1,234");
        assertThat(tabs.warnings()).singleElement().asString().contains("either decimals or thousands");
        assertThat(points.rows()).containsExactly(row(17.25, "1.234"));
        assertThat(word.warnings())
                .containsExactly("stars: column flux is kept as text, because line 3 has \"saturated\"");
    }

    @Test
    void keepsARowOfNullsUnlessAskedNotTo() {
        byte[] text = "ra,dec\n,\n310.5,-27.5\nNaN,10\n".getBytes(UTF_8);

        assertThat(Read.of(text).rows()).containsExactly(row(null, null), row(310.5, -27.5), row(null, 10.0));
        assertThat(Read.of(text, ReadOptions.DEFAULT.skippingEmptyRows()).rows())
                .hasSize(2);
    }

    @Test
    void readsTablesOfOneColumnOrNoRowsOrOnlyText() {
        assertThat(Read.of("Source ID\nGaia DR3 12\nGaia DR3 13\n").values("Source ID"))
                .containsExactly(12L, 13L);
        assertThat(Read.of("name\nAlpha Cen\nHD 123\n").values("name")).containsExactly("Alpha Cen", "HD 123");
        assertThat(Read.of(HEADER).types()).startsWith(DataType.LONG, DataType.DOUBLE, DataType.DOUBLE, DataType.FLOAT);
        assertThat(Read.of("name,unit\nra,dec\nx,y\n").rows()).containsExactly(row("ra", "dec"), row("x", "y"));
        assertThat(Read.of(",flux\n0,1.5\n").names()).containsExactly("col1", "flux");
    }

    @Test
    void findsATypeThatShowsOnlyAfterAMillionRows(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("late"), "n\n" + "1\n".repeat(1_000_000) + "2.5\n");
        TableFile table = TableFile.of(new Input(file, "late", ReadOptions.DEFAULT));

        try (Rows guessed = table.guessedRows()) {
            assertThatThrownBy(() -> sum(guessed)).isInstanceOf(OpenTable.WrongGuess.class);
        }
        try (Rows rows = table.rows()) {
            assertThat(sum(rows)).isEqualTo(1_000_002.5);
        }
    }

    private static double sum(Rows rows) {
        double sum = 0;
        while (rows.next()) {
            sum += ((Number) rows.get(0)).doubleValue();
        }
        return sum;
    }
}
