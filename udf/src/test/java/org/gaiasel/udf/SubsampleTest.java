package org.gaiasel.udf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gaiasel.udf.internal.Bins;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.SourceId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubsampleTest {
    private static final double[] ONE_BIN = {10, 20};

    @Test
    void everyBinHoldsItsLowerEdgeAsItIsWrittenInDecimal() {
        Subsample.Builder builder =
                Subsample.builder("s", 0, Bins.parse("3:20:0.2").edges());
        IntStream.range(0, 85).forEach(bin -> builder.add(0, bin, 0, 98, bin));
        Subsample sample = builder.build();

        for (int bin = 0; bin < 85; bin++) {
            double edge = BigDecimal.valueOf(30 + 2L * bin, 1).doubleValue();
            assertThat(sample.fraction(45, 40, edge)).isEqualTo((bin + 1) / 100.0);
            assertThat(sample.fraction(45, 40, Math.nextDown(edge)))
                    .isEqualTo(bin == 0 ? Double.valueOf(Double.NaN) : Double.valueOf(bin / 100.0));
        }
        assertThat(sample.fraction(45, 40, 20)).isNaN();
    }

    @Test
    void theErrorIsThatOfTheBetaDistribution() {
        Subsample sample =
                Subsample.builder("s", 0, ONE_BIN).add(0, 0, 0, 15, 4).build();

        // scipy.stats.beta(5, 12).std()
        assertThat(sample.fractionError(45, 40, 12)).isCloseTo(0.107396579903, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 40, 100_000})
    void theHierarchicalEstimateIsThatOfTheFirstCellWithEnoughRows(int minCount) {
        SplittableRandom random = new SplittableRandom(minCount);
        int[][][] counts = new int[768][12][2];
        Subsample.Builder builder = Subsample.builder(
                        "s", 3, new double[] {0, 1, 2, 3, 4}, "c", new double[] {0, 1, 2, 3})
                .hierarchical(minCount)
                .cone(0, 0, 180);
        for (int cell = 0; cell < 700; cell++) {
            for (int bin = 0; bin < 11; bin++) {
                if (random.nextInt(1 + bin * bin * 3) == 0) {
                    int n = 1 + random.nextInt(9);
                    counts[cell][bin] = new int[] {n, random.nextInt(n + 1)};
                    builder.add(cell, bin / 3, bin % 3, n, counts[cell][bin][1]);
                }
            }
        }
        Subsample sample = builder.build();

        for (int cell = 0; cell < 768; cell++) {
            Position centre = Healpix.center(3, cell);
            for (int bin = 0; bin < 12; bin++) {
                int gBin = bin / 3;
                assertThat((Double) sample.fraction(centre.lonDeg(), centre.latDeg(), gBin, bin % 3))
                        .isEqualTo((Double) bySumming(counts, cell, bin, minCount));
            }
        }
        assertArraysGiveWhatSingleCallsDo(sample, random);
    }

    private static void assertArraysGiveWhatSingleCallsDo(Subsample sample, SplittableRandom random) {
        M10Map.Builder sky = M10Map.builder(Model.CG23);
        IntStream.range(0, 12).forEach(face -> sky.add(0, face, 21));
        SelectionFunction map = SelectionFunction.of(sky.build());
        double[] ra = random.doubles(3000, -10, 370).toArray();
        double[] dec = random.doubles(3000, -90, 90).toArray();
        double[] g = random.doubles(3000, -0.5, 4.5).toArray();
        double[] colour = random.doubles(3000, -0.5, 3.5).toArray();
        ra[7] = Double.NaN;
        double[] result = new double[3000];

        map.sampleCompleteness(sample, ra, dec, g, colour, result);

        assertThat(result)
                .isEqualTo(IntStream.range(0, result.length)
                        .mapToDouble(i -> map.sampleCompleteness(sample, ra[i], dec[i], g[i], colour[i]))
                        .toArray());
    }

    private static double bySumming(int[][][] counts, int cell, int bin, int minCount) {
        for (int size : new int[] {1, 4, 16, 64, 768}) {
            int first = cell / size * size;
            double n = IntStream.range(first, first + size)
                    .map(i -> counts[i][bin][0])
                    .sum();
            double k = IntStream.range(first, first + size)
                    .map(i -> counts[i][bin][1])
                    .sum();
            if (size == 768 && n > 0) {
                return (k + 1) / (n + 2);
            } else if (n >= minCount) {
                return k / n;
            }
        }
        return Double.NaN;
    }

    @Test
    void aConeAnswersOnlyInsideItWithEitherEstimate() {
        Subsample.Builder builder = Subsample.builder("s", 3, ONE_BIN)
                .add(Healpix.cell(3, 45, 0.3), 0, 0, 8, 4)
                .cone(45, 0.6, 0.5);
        for (Subsample sample :
                new Subsample[] {builder.build(), builder.hierarchical(1).build()}) {
            assertThat(sample.fraction(45, 1.0999, 12)).isEqualTo(0.5);
            assertThat(sample.fraction(45, 1.1001, 12)).isNaN();
            assertThat(sample.fraction(45, 9, 12)).isNaN();
            assertThat(sample.fractionById(SourceId.first(12, Healpix.cell(12, 45, 1.08)), 12))
                    .isEqualTo(0.5);
            assertThat(sample.fractionById(SourceId.first(12, Healpix.cell(12, 45, 1.12)), 12))
                    .isNaN();
        }
    }

    @Test
    void arraysGiveWhatSingleCallsDo() {
        SelectionFunction map =
                SelectionFunction.of(M10Map.builder(Model.CG23).add(0, 0, 21).build());
        Subsample plain = Subsample.builder("s", 0, new double[] {20, 22})
                .add(0, 0, 0, 5, 3)
                .build();
        Subsample coloured = Subsample.builder("s", 0, new double[] {20, 22}, "g_rp", ONE_BIN)
                .add(0, 0, 0, 2, 2)
                .build();
        double[] ra = {45, 45, 200};
        double[] dec = {40, 40, 40};
        double[] g = {21, 19, 21};
        double[] result = new double[3];
        double inGaia = Model.CG23.completeness(21, 21);

        map.sampleCompleteness(plain, ra, dec, g, result);
        assertThat(result).containsExactly(inGaia * (4 / 7.0), Double.NaN, Double.NaN);
        map.sampleCompleteness(coloured, ra, dec, g, new double[] {11, 11, 11}, result);
        assertThat(result).containsExactly(inGaia * 0.75, Double.NaN, Double.NaN);
        assertThatThrownBy(() -> map.sampleCompleteness(plain, ra, dec, g, ra)).hasMessageContaining("of their own");
        assertThatThrownBy(() -> map.sampleCompleteness(coloured, ra, dec, g, result))
                .hasMessage("the sample s is counted by colour; give g_rp after G");
    }
}
