package org.gaiasel.loader.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.gaiasel.common.sky.Direction;
import org.gaiasel.common.sky.SkyGrid;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.SourceId;

/**
 * One pointing of the deep survey: a box of the paper's size, with one M10 throughout.
 *
 * @param height the sine of the Galactic latitude
 * @param extinction in r
 */
record SurveyField(long box, double m10, double height, double extinction) {
    private static final int CANDIDATES = 30_000;
    /** Keeps neighbours and scattered positions inside the box. */
    private static final double MARGIN = 0.01;

    /** Returns different fields whose M10 are spread evenly over what the sky has outside its clusters. */
    static List<SurveyField> choose(int count, DensityCells patches, RandomGenerator random) {
        List<SurveyField> candidates = new ArrayList<>(LongStream.generate(() -> patches.drawCell(random))
                .filter(cell -> !patches.isNearCluster(SourceId.ORDER, cell))
                .mapToObj(cell -> Healpix.center(SourceId.ORDER, cell))
                .mapToLong(place -> SkyGrid.PAPER.box(place.lonDeg(), place.latDeg()))
                .distinct()
                .limit(CANDIDATES)
                .mapToObj(box -> at(box, random))
                .toList());
        DoubleSummaryStatistics range =
                candidates.stream().mapToDouble(SurveyField::m10).summaryStatistics();
        List<SurveyField> chosen = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double wanted = range.getMin() + (i + 0.5) / count * (range.getMax() - range.getMin());
            SurveyField nearest = candidates.stream()
                    .min(Comparator.comparingDouble(field -> Math.abs(field.m10 - wanted)))
                    .orElseThrow();
            candidates.remove(nearest);
            chosen.add(nearest);
        }
        return chosen;
    }

    Position drawPlace(RandomGenerator random) {
        return SkyGrid.PAPER.pointIn(box, random.nextDouble(MARGIN, 1 - MARGIN), random.nextDouble(MARGIN, 1 - MARGIN));
    }

    private static SurveyField at(long box, RandomGenerator random) {
        Direction center = Direction.of(SkyGrid.PAPER.pointIn(box, 0.5, 0.5));
        double height = Galaxy.height(center);
        double extinction = 0.05 + random.nextDouble(0.5, 3) * Math.exp(-Math.abs(height) / 0.08);
        return new SurveyField(box, Galaxy.m10(center, Galaxy.density(center)), height, extinction);
    }
}
