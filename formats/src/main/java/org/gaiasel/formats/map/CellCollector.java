package org.gaiasel.formats.map;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import org.gaiasel.formats.map.MapOptions.Ordering;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.Healpix;

/** Collects a file's cells, and judges whether their values are M10 at all. */
final class CellCollector {
    private static final Model MODEL = Model.CG23;
    private static final String USABLE = "10 to below 22.04";

    /** healpy's mark for a hole. In a 32-bit float it is not exact. */
    private static final double UNSEEN = -1.6375e30;

    /** With a larger share of its values out of range, a file is taken to be a map of something else. */
    private static final double MOST_STRAYS = 0.25;

    /** Fewer consecutive cells than this may well have been typed by hand. */
    private static final int LONG_RUN = 48;

    private final Input input;
    private final Ordering ordering;
    private final M10Map.Builder map = M10Map.builder(MODEL);
    private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    private long strays;
    private String firstStray = "";
    private long cells;
    /** How much of the sky, from cell 0 on, the file has listed in sequence; negative once it has left a gap. */
    private long run;

    CellCollector(Input input, Ordering ordering) {
        this.input = input;
        this.ordering = ordering;
    }

    /** Takes a cell as the file numbers it. */
    void add(M10Map.Cell cell) {
        long span = Orders.span(cell.order());
        run = cell.index() * span == run ? run + span : -1;
        cells++;

        double m10 = cell.m10();
        if (Double.isNaN(m10) || Math.abs(m10 / UNSEEN - 1) < 1e-5) {
            return;
        }
        values.accept(m10);
        if (!MODEL.isUsable(m10) && strays++ == 0) {
            firstStray = "%s in cell %d of order %d".formatted(brief(m10), cell.index(), cell.order());
        }
        long nested = ordering == Ordering.RING ? Healpix.fromRing(cell.order(), cell.index()) : cell.index();
        double error = cell.m10Error() >= 0 && Double.isFinite(cell.m10Error()) ? cell.m10Error() : Double.NaN;
        map.add(new M10Map.Cell(cell.order(), nested, m10, cell.tracers(), error));
    }

    boolean stopsPartWayThroughTheSky() {
        return cells >= LONG_RUN && run > 0 && run < Healpix.cellCount(M10Map.MAX_ORDER);
    }

    M10Map toMap(String column) {
        if (values.getCount() == 0) {
            throw new GaiaselException(input.name() + (cells == 0 ? " holds no cells" : " holds nothing but holes"));
        }
        if (strays == values.getCount() || strays > Math.max(1, MOST_STRAYS * values.getCount())) {
            throw notM10(column);
        }
        if (strays > 0) {
            input.warn(
                    strays == 1
                            ? "M10 %s is outside %s, so the cell is left as a hole".formatted(firstStray, USABLE)
                            : "%d cells have an M10 outside %s and are left as holes; the first is %s"
                                    .formatted(strays, USABLE, firstStray));
        }
        try {
            return map.build();
        } catch (GaiaselException e) {
            throw new GaiaselException(input.name() + ": " + e.getMessage(), e);
        }
    }

    private GaiaselException notM10(String column) {
        boolean isProbability = values.getMin() >= 0 && values.getMax() <= 1;
        return new GaiaselException(
                "%s is not a map of M10, which is a magnitude from %s: its values%s run from %s to %s%s"
                        .formatted(
                                input.name(),
                                USABLE,
                                column.equalsIgnoreCase("m10") ? "" : " (column " + column + ")",
                                brief(values.getMin()),
                                brief(values.getMax()),
                                isProbability
                                        ? "; is it a map of completeness?"
                                        : ", and %d of %d are out of range; holes must be NaN or empty"
                                                .formatted(strays, values.getCount())));
    }

    private static String brief(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(6)).toString() : Double.toString(value);
    }
}
