package org.gaiasel.plots;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.gaiasel.plots.Axis.Tick;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChartTest {
    private static final Axis UNIT = new Axis("x", 0, 1);

    @TempDir
    Path folder;

    @Test
    void ticksAreRoundAndWrittenAlike() {
        assertThat(new Axis("", -0.1, 0.1).ticks(4))
                .map(Tick::text)
                .containsExactly("−0.10", "−0.05", "0.00", "0.05", "0.10");
        assertThat(new Axis("", 23, 14.5).ticks(5)).map(Tick::text).containsExactly("16", "18", "20", "22");
        assertThat(new Axis("", 0, 3000).ticks(3)).map(Tick::text).containsExactly("0", "1000", "2000", "3000");
    }

    @Test
    void thePerceptualScaleIsViridis() {
        // matplotlib.colormaps["viridis"] at 0, 0.5 and 1
        assertThat(ColourScale.PERCEPTUAL.rgb(-3)).isEqualTo(0x440154);
        assertThat(ColourScale.PERCEPTUAL.rgb(0.5)).isBetween(0x21908b, 0x21918d);
        assertThat(ColourScale.PERCEPTUAL.rgb(1)).isEqualTo(0xfde725);
    }

    @Test
    void dotsHaveTheColoursOfTheirValuesAndAreGreyWithoutOne() throws IOException {
        double[] xs = {0.25, 0.75, 0.25};
        double[] ys = {0.25, 0.25, 0.75};
        double[] values = {0, 1, NaN};

        BufferedImage image = drawn(new Chart("", UNIT, UNIT).dots(xs, ys, values, ColourBar.perceptual("S", 0, 1)));

        assertThat(rgb(image, 0.25, 0.25)).isEqualTo(0x440154);
        assertThat(rgb(image, 0.75, 0.25)).isEqualTo(0xfde725);
        assertThat(rgb(image, 0.25, 0.75)).isEqualTo(ColourScale.HOLE);
    }

    @Test
    void linesAndBandsHaveAGapWhereAValueIsMissing() throws IOException {
        double[] xs = {0, 0.3, 0.5, 0.7, 1};
        Chart chart = new Chart("", UNIT, UNIT)
                .band("", 1, xs, new double[] {0, 0, 0, 0, 0}, new double[] {0.2, 0.2, NaN, 0.2, 0.2})
                .line("", 0, xs, new double[] {0.7, 0.7, NaN, 0.7, 0.7});

        BufferedImage image = drawn(chart);

        assertThat(rgb(image, 0.1, 0.7)).isEqualTo(0x0072b2);
        assertThat(rgb(image, 0.9, 0.1)).isNotEqualTo(0xffffff);
        assertThat(rgb(image, 0.45, 0.7)).isEqualTo(0xffffff);
        assertThat(rgb(image, 0.45, 0.1)).isEqualTo(0xffffff);
    }

    @Test
    void anotherEndingIsRefused() {
        Figure figure = new Figure("", "", 1, List.of(new Chart("", UNIT, UNIT)));

        assertThatThrownBy(() -> figure.write(folder.resolve("a.pdf"))).hasMessageContaining("must end in .png");
        assertThat(folder).isEmptyDirectory();
    }

    private BufferedImage drawn(Chart chart) throws IOException {
        Path file = folder.resolve("chart.png");
        new Figure("Title", "", 1, List.of(chart)).write(file);
        return ImageIO.read(file.toFile());
    }

    /** The axes enclose pixels 136 to 816 across, and 576 up to 116. */
    private static int rgb(BufferedImage image, double x, double y) {
        return image.getRGB((int) (136 + 680 * x), (int) (576 - 460 * y)) & 0xffffff;
    }
}
