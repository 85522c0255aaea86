package org.gaiasel.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gaiasel.formats.table.Read.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class VotableTest {
    private static final String INT = "<FIELD name='n' datatype='int'/>";
    private static final String TEXT = "<FIELD name='s' datatype='char' arraysize='*'/>";

    private static String votable(String fields, String data) {
        return "<VOTABLE><RESOURCE><TABLE>" + fields + "<DATA>" + data + "</DATA></TABLE></RESOURCE></VOTABLE>";
    }

    private static String cells(String... cells) {
        return "<TABLEDATA><TR><TD>" + String.join("</TD><TD>", cells) + "</TD></TR></TABLEDATA>";
    }

    @Test
    void readsTheSpellingsOfTheStandard() {
        Read read = Read.of(votable(
                """
                <FIELD name="hex" datatype="short"/>
                <FIELD ID="blank" datatype="int" arraysize="1"><VALUES null="-99"/></FIELD>
                <FIELD name="bits" datatype="bit" arraysize="3"/>
                <FIELD name="unknown" datatype="boolean"/>
                <FIELD name="far" datatype="double"/>
                <FIELD name="z" datatype="floatComplex"/>
                <FIELD name="day" datatype="char" arraysize="10" xtype="timestamp"/>
                """ + TEXT,
                cells("0xFFFF", "-99", "101", "?", " -Inf ", "1 2", "2016-01-31", " a&amp;<![CDATA[<b>]]> ")));

        assertThat(read.rows())
                .containsExactly(row(
                        (short) -1,
                        null,
                        "[true, false, true]",
                        null,
                        Double.NEGATIVE_INFINITY,
                        "[1.0, 2.0]",
                        LocalDateTime.of(2016, 1, 31, 0, 0),
                        " a&<b> "));
        assertThat(read.column("blank")).isEqualTo(Column.of("blank", DataType.INT));
    }

    @Test
    void anArrayOfIntegersWithMaskedElementsBecomesOneOfDoubles() {
        String fields = """
                <FIELD name="some" datatype="int" arraysize="2"/>
                <FIELD name="marked" datatype="short" arraysize="*"><VALUES null="-99"/></FIELD>
                <FIELD name="all" datatype="long" arraysize="2"/>
                """;
        Read read = Read.of(votable(
                fields,
                cells(
                        "1 2",
                        "-99",
                        "NaN NaN</TD></TR><TR><TD/><TD/><TD/></TR><TR><TD>5 NaN",
                        "-99 7",
                        "4295806720123456789 1")));

        assertThat(read.types()).containsExactly(DataType.DOUBLE_ARRAY, DataType.DOUBLE_ARRAY, DataType.LONG_ARRAY);
        assertThat(read.rows())
                .containsExactly(
                        row("[1.0, 2.0]", null, null),
                        row(null, null, null),
                        row("[5.0, NaN]", "[NaN, 7.0]", "[4295806720123456789, 1]"));
        assertThatThrownBy(() -> Read.of(votable(fields, cells("", "", "4295806720123456789 NaN"))))
                .hasMessageContaining("column all");
    }

    @Test
    void readsADocumentHoweverItWasSaved() {
        String plain = votable(TEXT, cells("é"));
        String declared = "<?xml version='1.0' encoding='ISO-8859-1'?>" + plain;

        assertThat(Stream.of(
                        Read.of(declared.getBytes(ISO_8859_1)),
                        Read.of(declared.getBytes(UTF_16)),
                        Read.of("\uFEFF\r\n  <?xml version='1.0'?>" + plain),
                        Read.of("<!DOCTYPE VOTABLE SYSTEM 'VOTable.dtd'>" + plain),
                        Read.of(plain.replaceAll("</?", "$0v:"))))
                .allSatisfy(read -> assertThat(read.rows()).containsExactly(row("é")));
    }

    @Test
    void readsADocumentThatBreaksTheStandardHarmlessly() {
        String fields = """
                <FIELD name="n" datatype="integer"><DESCRIPTION>A&A, a\u0007b</DESCRIPTION><LINK href="?a=1&b=2"/></FIELD>
                <FIELD name="n" datatype="short"><VALUES null="999999"/></FIELD>
                <FIELD name="x" datatype="float64"/><FIELD name="s" datatype="string"/><FIELD name="t"/>
                """;
        Read read = Read.of(votable(fields, cells("--", "7", "+InF", "<![CDATA[a&b]]>", "é & c"))
                .getBytes(ISO_8859_1));

        assertThat(read.names()).containsExactly("n", "n_2", "x", "s", "t");
        assertThat(read.rows()).containsExactly(row(null, (short) 7, Double.POSITIVE_INFINITY, "a&b", "é & c"));
        assertThat(read.column("n").description()).isEqualTo("A&A, a b");
    }

    @Test
    void readsTheTableThatIsSelected() {
        String second =
                "<TABLE name='J/X/stars' ID='two'>" + TEXT + "<DATA>" + cells("a") + "</DATA></TABLE></RESOURCE>";
        byte[] both = votable(INT, cells("1")).replace("</RESOURCE>", second).getBytes(UTF_8);

        for (String table : List.of("2", "two", "stars", "J/X/stars")) {
            assertThat(Read.of(both, ReadOptions.DEFAULT.selecting(table)).rows())
                    .containsExactly(row("a"));
        }
        assertThatThrownBy(() -> Read.of(both, ReadOptions.DEFAULT.selecting("tars")))
                .hasMessageEndingWith("1, 2 \"J/X/stars\"");
    }

    @Test
    void readsMoreEscapedCharactersThanTheJdkAllowsByDefault() {
        assertThat(Read.of(votable(TEXT, cells("&lt;".repeat(200_000)))).values("s"))
                .containsExactly("<".repeat(200_000));
    }

    @Test
    void readsATableWithoutDataAsEmpty() {
        Read read = Read.of("<VOTABLE><RESOURCE><TABLE>" + INT + "</TABLE></RESOURCE></VOTABLE>");

        assertThat(read.names()).containsExactly("n");
        assertThat(read.rows()).isEmpty();
    }

    @Test
    void warnsOfRowsThatAreLeftOut() {
        String more = "<INFO name='QUERY_STATUS' value='OVERFLOW'/><TABLE>" + INT + "<DATA/></TABLE></RESOURCE>";

        assertThat(Read.of(votable(INT, cells("1")).replace("</RESOURCE>", more))
                        .warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("OVERFLOW"),
                        second -> assertThat(second).contains("only the first"));
    }

    @Test
    void neverOpensAFileThatTheDocumentNames(@TempDir Path folder) throws IOException {
        String other =
                Files.writeString(folder.resolve("other"), "1234").toUri().toString();
        String dtd = Files.writeString(folder.resolve("dtd"), "<!ENTITY e '1234'>")
                .toUri()
                .toString();
        String usingEntity = votable(INT, cells("&e;"));

        assertThatThrownBy(() -> Read.of("<!DOCTYPE VOTABLE [<!ENTITY e SYSTEM '" + other + "'>]>" + usingEntity))
                .hasMessageContaining("entit");
        assertThatThrownBy(() -> Read.of("<!DOCTYPE VOTABLE SYSTEM '" + dtd + "'>" + usingEntity))
                .hasMessageContaining("entit");
        assertThatThrownBy(() -> Read.of(votable(INT, "<BINARY><STREAM href='" + other + "'/></BINARY>")))
                .hasMessageContaining("never opened");
    }

    static Stream<Arguments> damaged() {
        String good = votable(INT, cells("1"));
        return Stream.of(
                Arguments.of(votable(INT, cells("one")), "stars line 1, column n: \"one\" is not an integer"),
                Arguments.of(votable(INT, cells("4295806720")), "does not fit the column's 32-bit integers"),
                Arguments.of(votable(INT, cells("1", "2")), "the row has 2 cells, but the table has 1"),
                Arguments.of(
                        votable(INT.replace("int", "integer"), ""), "column n: \"integer\" is not a VOTable datatype"),
                Arguments.of(
                        votable(INT.replace("/", " arraysize='2'/"), cells("1 2 3")),
                        "3 elements do not fit the arraysize 2"),
                Arguments.of(good.substring(0, good.indexOf("</TABLEDATA>")), "the file ends too early"),
                Arguments.of(good.replace("</VOTABLE>", ""), "the file ends too early"),
                Arguments.of(
                        good.replace(
                                "</RESOURCE>", "<INFO name='QUERY_STATUS' value='ERROR'>timeout</INFO></RESOURCE>"),
                        "failed: \"timeout\""),
                Arguments.of(
                        votable(INT, "<BINARY><STREAM encoding='base64'>AAAAAQAA</STREAM></BINARY>"),
                        "stars row 2: the data end inside this row"),
                Arguments.of(
                        votable(INT, "<BINARY><STREAM encoding='base64'>AA*AAQ==</STREAM></BINARY>"),
                        "not valid base64"),
                Arguments.of(
                        votable(TEXT, "<BINARY><STREAM encoding='base64'>f////w==</STREAM></BINARY>"),
                        "larger than the limit"),
                Arguments.of("<?xml version='1.0'?><job/>", "its top element is job"));
    }

    @ParameterizedTest
    @MethodSource("damaged")
    void saysWhatIsWrongAndWhere(String text, String message) {
        assertThatThrownBy(() -> Read.of(text))
                .isInstanceOf(GaiaselException.class)
                .hasMessageContaining(message);
    }
}
