package org.gaiasel.plots;

import static java.util.Comparator.comparingInt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.gaiasel.common.Progress;
import org.gaiasel.formats.map.MapFile;
import org.gaiasel.formats.map.MapOptions;
import org.gaiasel.formats.map.MapOptions.Frame;
import org.gaiasel.testing.Outside;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.Healpix;
import org.junit.jupiter.api.Test;

/** Places are healpy's Mollweide coordinates, scaled to run from -1 to 1 rightwards and upwards. */
class MapPlotTest {
    /** Base cell 0 is centred on ra = 45, dec = 41.8. */
    private static final M10Map QUARTER =
            M10Map.builder(Model.CG23).add(0, 0, 21).add(0, 4, 21).add(0, 8, 21).build();

    @Test
    void theRealSkyHasTheBulgeInTheMiddleTheCloudsAtLowerRightAndTheArcsOfTheScanningLaw() {
        Path file = Outside.shared("data/m10_order6.hdf5");
        M10Map real = MapFile.read(file, "real", MapOptions.NONE, Progress.warningsTo(warning -> {}))
                .map();

        BufferedImage image = wholeSky(real, new Quantity.M10(), null, null);

        assertThat(shade(image, -0.0057, -0.0537)).as("Baade's window").isZero();
        assertThat(dip(image, 0.3965, -0.4413)).as("the Large Cloud").isGreaterThan(0.2);
        assertThat(dip(image, 0.2580, -0.5836)).as("the Small Cloud").isGreaterThan(0.05);
        assertThat(dip(image, -0.3965, -0.4413)).as("left and right").isLessThan(0.2);
        assertThat(dip(image, 0.3965, 0.4413)).as("up and down").isLessThan(0.2);
        double onTheEcliptic = Math.max(shade(image, -0.3451, -0.7644), shade(image, 0.2997, 0.7644));
        double at45DegreesFromIt = Math.min(shade(image, -0.5237, -0.2073), shade(image, 0.4545, 0.2073));
        assertThat(at45DegreesFromIt - onTheEcliptic).isGreaterThan(0.05);
    }

    @Test
    void rightAscensionGrowsToTheLeftAndHolesAreGrey() {
        BufferedImage image = wholeSky(QUARTER, new Quantity.Completeness(21.094032), Frame.ICRS, null);

        assertThat(shade(image, -0.2, 0.55)).isCloseTo(0.5, within(0.01));
        assertThat(rgb(image, 0.2, 0.55)).isEqualTo(ColourScale.HOLE);
        assertThat(rgb(image, 0.95, 0.95)).isEqualTo(0xffffff);
    }

    @Test
    void aLimitingMagnitudeIsColouredWithinTheRangeGiven() {
        BufferedImage image =
                wholeSky(QUARTER, new Quantity.LimitingMagnitude(0.5), Frame.ICRS, new Axis("", 21, 21.2));

        assertThat(shade(image, -0.2, 0.55)).isCloseTo(0.094032 / 0.2, within(0.01));
    }

    @Test
    void aMapOfOneCellFillsItsPictureOrIsRingedOnTheWholeSky() {
        M10Map tiny =
                M10Map.builder(Model.CG23).add(12, Healpix.cell(12, 60, 40), 21).build();

        BufferedImage zoom = new MapPlot(new Quantity.M10(), null, null, false, null)
                .figure("tiny", tiny, false)
                .draw(620);
        BufferedImage whole = wholeSky(tiny, new Quantity.M10(), Frame.ICRS, null);

        assertThat(count(zoom, ColourScale.PERCEPTUAL.rgb(0.5))).isGreaterThan(480 * 480 / 10);
        assertThat(rgb(whole, -0.2825 + 7.0 / 360, 0.5310)).isLessThan(0x606060);
    }

    @Test
    void aSimulatedMapSaysSoInRed() {
        MapPlot plot = new MapPlot(new Quantity.M10(), null, null, false, null);

        assertThat(count(plot.figure("a", QUARTER, true).draw(860), 0xb3261e)).isGreaterThan(50);
        assertThat(count(plot.figure("a", QUARTER, false).draw(860), 0xb3261e)).isZero();
    }

    private static BufferedImage wholeSky(M10Map map, Quantity quantity, Frame frame, Axis range) {
        return new MapPlot(quantity, frame, null, true, range)
                .figure("map", map, false)
                .draw(1720);
    }

    private static int rgb(BufferedImage image, double x, double y) {
        return image.getRGB((int) (860 + 720 * x), (int) (440 - 360 * y)) & 0xffffff;
    }

    /** Reads a colour back: 0 at the dark end of the bar, and 1 at the other. */
    private static double shade(BufferedImage image, double x, double y) {
        Color seen = new Color(rgb(image, x, y));
        return IntStream.rangeClosed(0, 500)
                        .boxed()
                        .min(comparingInt(step -> {
                            Color known = new Color(ColourScale.PERCEPTUAL.rgb(step / 500.0));
                            return Math.abs(known.getRed() - seen.getRed())
                                    + Math.abs(known.getGreen() - seen.getGreen())
                                    + Math.abs(known.getBlue() - seen.getBlue());
                        }))
                        .orElseThrow()
                / 500.0;
    }

    /** How much darker the darkest pixel near a place is than the sky five degrees away. */
    private static double dip(BufferedImage image, double x, double y) {
        return shade(image, x + 0.03, y)
                - IntStream.range(0, 49)
                        .mapToDouble(i -> shade(image, x + (i % 7 - 3) / 720.0, y + (Math.floorDiv(i, 7) - 3) / 360.0))
                        .min()
                        .orElseThrow();
    }

    private static long count(BufferedImage image, int rgb) {
        return IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(pixel -> (pixel & 0xffffff) == rgb)
                .count();
    }
}
