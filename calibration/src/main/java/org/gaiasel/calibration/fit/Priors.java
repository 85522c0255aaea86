package org.gaiasel.calibration.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gaiasel.calibration.Patch;
import org.gaiasel.calibration.RatioTable;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;

/**
 * The space in which models are sought, and the paper's flat priors on it.
 *
 * <p>A point is a model's eleven numbers in the order of {@link #NAMES}, except that each b is replaced by its line's
 * value at the break. An intercept at M10 = 0 is all but fixed by the slope; the value at the break is not. The change
 * keeps volumes, so flat priors stay flat.
 */
record Priors(double m10Min, double m10Max, double lowestBreak, double highestBreak, int maxTransits) {
    static final List<String> NAMES = List.of("ax bx cx ay by cy az bz cz m_break sigma".split(" "));

    // A line starts at X, Y or Z, and its three numbers are at these offsets.
    static final int X = 0;
    static final int Y = 3;
    static final int Z = 6;
    static final int A = 0;
    static final int LEVEL = 1;
    static final int C = 2;

    static final int BREAK = 9;
    static final int SIGMA = 10;

    /** Stands for "above zero" in the paper's strict inequalities. */
    private static final double TINY = 1e-12;
    /** The least y and z anywhere in the data's range: at zero there is no curve. */
    private static final double FLOOR = 1e-3;

    /** Narrows the break's range to leave two patches on each side. A slope with no patches could be anything. */
    static Priors of(RatioTable table, double lowestBreak, double highestBreak, int maxTransits) {
        double[] m10s = table.patches().stream()
                .mapToDouble(Patch::m10)
                .distinct()
                .sorted()
                .toArray();
        if (m10s.length < 4) {
            throw new GaiaselException("%s: a fit needs patches with at least 4 different M10, and there are %d"
                    .formatted(table.name(), m10s.length));
        }
        double lowest = Math.max(lowestBreak, m10s[1]);
        double highest = Math.min(highestBreak, m10s[m10s.length - 2]);
        if (lowest >= highest) {
            throw new GaiaselException(String.format(
                    Locale.ROOT,
                    "%s: M10 runs from %.2f to %.2f, so no break from %s to %s has two patches on each side;"
                            + " add other fields, or give --break-range",
                    table.name(),
                    m10s[0],
                    m10s[m10s.length - 1],
                    lowestBreak,
                    highestBreak));
        }
        return new Priors(m10s[0], m10s[m10s.length - 1], lowest, highest, maxTransits);
    }

    /** Returns the numbers that the paper would give for a point. */
    static double[] toNumbers(double[] point) {
        double[] numbers = point.clone();
        for (int line = X; line <= Z; line += Y) {
            numbers[line + LEVEL] -= point[line + A] * point[BREAK];
        }
        return numbers;
    }

    Model model(double[] n) {
        return new Model(
                "fit",
                n[0],
                n[1],
                n[2],
                n[3],
                n[4],
                n[5],
                n[6],
                n[7],
                n[8],
                n[BREAK],
                n[SIGMA],
                m10Min,
                m10Max,
                maxTransits);
    }

    double least(int index, double[] point) {
        return switch (index) {
            case X + A, X + C, Z + C, SIGMA -> TINY;
            case Y + LEVEL, Z + LEVEL -> 2 * FLOOR;
            case Y + C -> (FLOOR - point[Y + LEVEL]) / (m10Max - point[BREAK]);
            case BREAK -> lowestBreak;
            default -> Double.NEGATIVE_INFINITY;
        };
    }

    double most(int index, double[] point) {
        return switch (index) {
            case Y + A, Z + A -> (point[index + LEVEL] - FLOOR) / (point[BREAK] - m10Min);
            case Y + C -> -TINY;
            case BREAK -> highestBreak;
            case SIGMA -> 1 - TINY;
            default -> Double.POSITIVE_INFINITY;
        };
    }

    /** Moves a point onto the bounds that it is beyond. It need not have a sigma. */
    double[] confine(double[] point) {
        double[] inside = point.clone();
        // The bounds of the slopes depend on these three.
        for (int index : new int[] {BREAK, Y + LEVEL, Z + LEVEL}) {
            inside[index] = Descent.clamp(inside[index], least(index, inside), most(index, inside));
        }
        for (int index = 0; index < inside.length; index++) {
            inside[index] = Descent.clamp(inside[index], least(index, inside), most(index, inside));
        }
        return inside;
    }

    boolean isOnBound(int index, double[] point) {
        return point[index] <= least(index, point) || point[index] >= most(index, point);
    }

    boolean admits(double[] point) {
        return Arrays.equals(point, confine(point));
    }
}
