package org.gaiasel.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.udf.GaiaselException;
import org.junit.jupiter.api.Test;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StarTableFactory;
import uk.ac.starlink.util.ByteArrayDataSource;

class VotableTest {
    @Test
    void aRowThatDoesNotFitLeavesOneWellFormedDocumentOfWholeRows() throws Exception {
        Sample sample = new Sample(
                List.of(
                        Column.of("n", DataType.INT),
                        Column.of("point", DataType.DOUBLE_ARRAY).shaped("2", "point")),
                List.of(new Object[] {1, new double[] {1, 2}}, new Object[] {2, new double[] {1, 2, 3}}));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Rows rows = sample.open();

        try (TableWriter writer =
                OutputFormat.VOTABLE.open(sample.columns(), new Heading("result", null, List.of(Info.OK)), out)) {
            rows.next();
            writer.write(rows);
            rows.next();
            assertThatThrownBy(() -> writer.write(rows))
                    .isInstanceOf(GaiaselException.class)
                    .hasMessage("column point: an array has 3 elements, but its arraysize calls for 2");
            writer.finish(Info.error("x < 0"));
        }

        byte[] document = out.toByteArray();
        assertThat(find(document, "//TABLE/preceding-sibling::INFO/@value")).isEqualTo("OK");
        assertThat(find(document, "//TABLE/following-sibling::INFO[@value='ERROR']"))
                .isEqualTo("x < 0");
        StarTable table =
                new StarTableFactory(true).makeStarTable(new ByteArrayDataSource("result", document), "votable");
        assertThat(table.getRowCount()).isEqualTo(1);
    }

    @Test
    void textThatWouldBeCutIsRefused() {
        Sample sample = Sample.of(Column.of("code", DataType.TEXT).shaped("2", null), "abc");

        assertThatThrownBy(() -> sample.as(OutputFormat.VOTABLE))
                .hasMessage("column code: a text has 3 characters, but its arraysize allows 2");
    }

    @Test
    void namesAndValuesComeBackAsTheSameText() throws Exception {
        String text = " \"a\"\t<b>\r\n&c; \uD83C\uDF0C ";
        byte[] document =
                Sample.of(Column.of(text, DataType.UNICODE_TEXT), text).as(OutputFormat.VOTABLE_TD);

        assertThat(find(document, "//FIELD/@name")).isEqualTo(text);
        assertThat(find(document, "//TD")).isEqualTo(text);
    }

    @Test
    void charactersThatXmlForbidsAreReplaced() throws Exception {
        byte[] document = Sample.of(Column.of("text", DataType.UNICODE_TEXT), "a\u0000b\u001bc\uD83Cd\uFFFF")
                .as(OutputFormat.VOTABLE_TD);

        assertThat(find(document, "//TD")).isEqualTo("a\uFFFDb\uFFFDc\uFFFDd\uFFFD");
    }

    @Test
    void anErrorDocumentHasTheTagThatAstroqueryLooksFor() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        ErrorDocument.write("no column \"<x>\"", out);

        assertThat(out.toString(UTF_8))
                .contains("<INFO name=\"QUERY_STATUS\" value=\"ERROR\">no column \"&lt;x&gt;\"</INFO>")
                .endsWith("</RESOURCE>\n</VOTABLE>\n");
    }

    private static String find(byte[] document, String path) throws Exception {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(new ByteArrayInputStream(document)));
    }
}
