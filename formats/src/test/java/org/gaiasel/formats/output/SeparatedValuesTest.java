package org.gaiasel.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeparatedValuesTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "@SUM(A1)", "+cmd|' /C calc'!A0", "-2+3+cmd|x", "-A1", " =1", "+1*HYPERLINK(A1)"})
    void aFormulaGetsAnApostropheInCsvAndTsvOnly(String formula) throws IOException {
        String guarded = "'" + formula + "\n";
        Sample sample = Sample.of(Column.of(formula, DataType.TEXT), formula);

        assertThat(text(sample, OutputFormat.CSV)).isEqualTo(guarded + guarded);
        assertThat(text(sample, OutputFormat.TSV)).isEqualTo(guarded + guarded);
        assertThat(text(sample, OutputFormat.ECSV)).doesNotContain(guarded);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-00:12:34", "+45 1234", "-1.5e-3", "-.5", "+45d12m34s", "-", "--", "BD+45 1234", "a=b"})
    void signedNumbersAnglesAndNamesStayAsTheyAre(String harmless) throws IOException {
        assertThat(text(texts(harmless), OutputFormat.CSV)).isEqualTo("t\n" + harmless + "\n");
    }

    @Test
    void csvQuotesWhatReadersWouldSplitTrimOrSkip() throws IOException {
        assertThat(text(texts("a,b", "say \"x\"", "two\nlines", " padded", "#1", null), OutputFormat.CSV))
                .isEqualTo("t\n\"a,b\"\n\"say \"\"x\"\"\"\n\"two\nlines\"\n\" padded\"\n\"#1\"\n\"\"\n");
    }

    @Test
    void tsvKeepsARowOnOneLine() throws IOException {
        assertThat(text(texts("a\tb\r\nc\\d", "\"=1+1\""), OutputFormat.TSV))
                .isEqualTo("t\na\\tb\\r\\nc\\d\n'\"=1+1\"\n");
    }

    @Test
    void numbersHaveTheFewestDigitsThatAreExact() throws IOException {
        assertThat(text(Sample.of(Column.of("x", DataType.DOUBLE), Double.valueOf("2e23"), -0.1), OutputFormat.CSV))
                .isEqualTo("x\n2.0E23\n-0.1\n");
    }

    private static Sample texts(String... values) {
        return Sample.of(Column.of("t", DataType.TEXT), (Object[]) values);
    }

    private static String text(Sample sample, OutputFormat format) throws IOException {
        return new String(sample.as(format), UTF_8);
    }
}
