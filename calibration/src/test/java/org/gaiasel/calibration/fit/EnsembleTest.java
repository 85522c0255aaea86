package org.gaiasel.calibration.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EnsembleTest {
    /** The first coordinate is half a standard normal, and the second follows it to a hundredth. */
    @Test
    void samplesAThinRidgeThatEndsAtAWall() {
        SplittableRandom random = new SplittableRandom(1);
        Ensemble ensemble = new Ensemble(
                Stream.generate(() -> random.doubles(2, 1, 1.01).toArray())
                        .limit(32)
                        .toList(),
                point -> point[0] > 0,
                points -> points.stream()
                        .mapToDouble(p -> -(p[0] * p[0] + Math.pow(100 * (p[1] - p[0]), 2)) / 2)
                        .toArray(),
                random);
        List<double[]> samples = new ArrayList<>();
        for (int step = -300; step < 6000; step++) {
            List<double[]> walkers = ensemble.step();
            if (step >= 0) {
                samples.addAll(walkers);
            }
        }

        assertThat(samples.stream().mapToDouble(p -> p[0]).average().orElseThrow())
                .isCloseTo(Math.sqrt(2 / Math.PI), within(0.03));
        assertThat(samples.stream()
                        .mapToDouble(p -> Math.pow(100 * (p[1] - p[0]), 2))
                        .average()
                        .orElseThrow())
                .isCloseTo(1, within(0.05));
    }

    /** A series that keeps a share r of each value has the time (1 + r) / (1 - r). */
    @Test
    void theAutocorrelationTimeOfAKnownSeriesIsFound() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] walkers = new double[32][5000];
        for (double[] walker : walkers) {
            for (int step = 1; step < walker.length; step++) {
                walker[step] = 0.9 * walker[step - 1] + random.nextGaussian();
            }
        }

        assertThat(Autocorrelation.time(walkers)).isCloseTo(19, within(2.0));
    }
}
