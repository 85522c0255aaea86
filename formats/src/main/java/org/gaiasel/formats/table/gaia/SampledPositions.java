package org.gaiasel.formats.table.gaia;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.Galactic;
import org.gaiasel.udf.internal.Position;
import org.jspecify.annotations.Nullable;

/** The positions that two columns give in a table's first rows. */
final class SampledPositions {
    static final SampledPositions NONE = new SampledPositions(new double[0], new double[0], false);

    private static final int ENOUGH_ROWS = 10;

    private final double[] lonsDeg;
    private final double[] latsDeg;
    private final boolean isGalactic;

    private SampledPositions(double[] lonsDeg, double[] latsDeg, boolean isGalactic) {
        this.lonsDeg = lonsDeg;
        this.latsDeg = latsDeg;
        this.isGalactic = isGalactic;
    }

    static SampledPositions of(Evidence evidence, int lon, int lat, boolean isGalactic) {
        return new SampledPositions(
                degrees(evidence, lon, isGalactic ? Role.L : Role.RA),
                degrees(evidence, lat, isGalactic ? Role.B : Role.DEC),
                isGalactic);
    }

    /** Returns a column's first values in degrees, with NaN for what is no angle. */
    static double[] degrees(Evidence evidence, int index, Role role) {
        Column column = evidence.column(index);
        double factor = Angles.degreesPerUnit(column).orElse(Double.NaN);
        return IntStream.range(0, evidence.rowCount())
                .mapToDouble(row -> {
                    Object value = evidence.value(row, index);
                    try {
                        return value instanceof String text
                                ? Angles.inDegrees(text, role, column.unit(), factor)
                                : value instanceof Number number ? number.doubleValue() * factor : Double.NaN;
                    } catch (GaiaselException noAngle) {
                        return Double.NaN;
                    }
                })
                .toArray();
    }

    /** Returns a row's position in ICRS, if it has one. */
    @Nullable
    Position icrs(int row) {
        if (row >= lonsDeg.length || !Double.isFinite(lonsDeg[row]) || !(Math.abs(latsDeg[row]) <= 90)) {
            return null;
        }
        return isGalactic ? Galactic.toIcrs(lonsDeg[row], latsDeg[row]) : new Position(lonsDeg[row], latsDeg[row]);
    }

    long count() {
        return IntStream.range(0, lonsDeg.length)
                .filter(row -> !Double.isNaN(lonsDeg[row] + latsDeg[row]))
                .count();
    }

    boolean isEmpty() {
        return count() == 0;
    }

    /** Returns NaN if no row has both positions. */
    double medianDegreesTo(SampledPositions other) {
        return Evidence.median(IntStream.range(0, lonsDeg.length).mapToDouble(row -> {
            Position own = icrs(row);
            Position others = other.icrs(row);
            return own == null || others == null ? Double.NaN : own.degreesTo(others);
        }));
    }

    SampledPositions scaled(double lonFactor, double latFactor) {
        return new SampledPositions(
                DoubleStream.of(lonsDeg).map(lon -> lon * lonFactor).toArray(),
                DoubleStream.of(latsDeg).map(lat -> lat * latFactor).toArray(),
                isGalactic);
    }

    SampledPositions swapped() {
        return new SampledPositions(/* lonsDeg= */ latsDeg, /* latsDeg= */ lonsDeg, isGalactic);
    }

    SampledPositions inOtherFrame() {
        return new SampledPositions(lonsDeg, latsDeg, !isGalactic);
    }

    /** Returns the unit that the numbers would have if they were spread over the sky, where that is not degrees. */
    Optional<String> suspectedUnit() {
        double[] lons = DoubleStream.of(lonsDeg).filter(Double::isFinite).toArray();
        DoubleSummaryStatistics lon = DoubleStream.of(lons).summaryStatistics();
        DoubleSummaryStatistics lat =
                DoubleStream.of(latsDeg).filter(Double::isFinite).summaryStatistics();
        // A catalogue of the whole sky that is sorted by ra starts with small ones too.
        boolean isStart =
                lons.length == Evidence.ROWS && IntStream.range(1, lons.length).allMatch(i -> lons[i - 1] <= lons[i]);
        if (lons.length < ENOUGH_ROWS || isStart || lon.getMin() < 0) {
            return Optional.empty();
        }
        double lonRange = lon.getMax() - lon.getMin();
        double latRange = lat.getMax() - lat.getMin();
        if (lon.getMax() <= 2 * Math.PI
                && Math.max(-lat.getMin(), lat.getMax()) <= Math.PI / 2
                && lonRange > Math.PI
                && latRange > 1) {
            return Optional.of("radians");
        }
        return lon.getMax() <= 24 && lonRange > 12 && latRange > 45 ? Optional.of("hours") : Optional.empty();
    }
}
