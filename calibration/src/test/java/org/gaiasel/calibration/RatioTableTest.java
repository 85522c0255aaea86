package org.gaiasel.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaiasel.common.Progress;
import org.gaiasel.testing.Mutants;
import org.gaiasel.udf.GaiaselException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatioTableTest {
    @TempDir
    Path folder;

    @Test
    void rowsInAnyOrderFromASpreadsheetBecomePatchesAndBinsWithNoRatioArePassedOver() throws IOException {
        RatioTable table = read(
                "\uFEFFRatio;Patch;M10;G (mag)|0,25;NGC 1;20,5;21,1|1;b;19;15,1|;;;|0,75;NGC 1;20,5;20,1|;b;19;15,3");

        assertThat(table.patches()).extracting(Patch::name).containsExactly("NGC 1", "b");
        assertThat(table.patches().get(0).g()).containsExactly(20.1, 21.1);
        assertThat(table.patches().get(0).ratio()).containsExactly(0.75, 0.25);
        assertThat(table.points()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            patch,m10,g|1,20,19                            > has no column ratio, only patch, m10, g
            patch,m10,g,ratio|1,20,19,97                   > line 2, column ratio: 97.0 is not a fraction
            patch,m10,g,ratio|1,20,19,1|1,21,20,1          > line 3, column m10: patch 1 has the M10 20.0
            patch,m10,g,ratio|1,20,19,1|1,20,19,0.9        > line 3, column g: patch 1 has this bin
            patch,m10,g,ratio|1,20,19,1|1,20,,1            > line 3, column g: a row with a ratio needs
            patch,m10,g,ratio|1,0.5,19,1                   > 0.5 is no M10
            patch,m10,g,ratio|1,20,19,1|1,20,20,half       > line 3, column ratio: "half"
            patch,m10,g,ratio,max_transits|1,20,19,1,70000 > line 2, column max_transits: all rows need
            """)
    void aFaultIsNamedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(GaiaselException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMutatedTableIsReadOrRefusedByName() {
        String good = "patch,m10,g,n_deep,n_matched,ratio|a,20.5,19.1,10,9,0.9|a,20.5,21.1,8,2,0.25|b,19,15,4,4,1";

        assertThat(new Mutants().feed(good, this::read))
                .isNotEmpty()
                .allSatisfy(error -> assertThat(error).hasMessageContaining("ratios.csv"));
    }

    private RatioTable read(String lines) throws IOException {
        Path file = Files.writeString(folder.resolve("ratios.csv"), lines.replace('|', '\n') + "\n");
        return RatioTable.read(file, Progress.warningsTo(warning -> {}));
    }
}
