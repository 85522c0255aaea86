package org.gaiasel.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.Position;
import org.jspecify.annotations.Nullable;

/** Groups the rows of a table of ratios, which may come in any order, into patches. */
final class RatioReader {
    private static final String ADVICE = "a table of ratios has patch, m10, g and ratio";
    /** Plain counts of two catalogues, or noise added to a model, can stray this far beyond 0 and 1. */
    private static final double MOST_NOISE = 0.5;

    private final TableColumns table;
    private final int patch;
    private final int m10;
    private final int g;
    private final int ratio;
    private final int ra;
    private final int dec;
    private final int transits;
    private final Map<String, Curve> curves = new LinkedHashMap<>();
    private OptionalInt maxTransits = OptionalInt.empty();

    private record Curve(double m10, @Nullable Position place, SortedMap<Double, Double> ratios) {
        Patch toPatch(String name) {
            return new Patch(
                    name,
                    m10,
                    place,
                    ratios.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                    ratios.values().stream().mapToDouble(Double::doubleValue).toArray());
        }
    }

    RatioReader(TableColumns table) {
        this.table = table;
        this.patch = table.require(ADVICE, "patch");
        this.m10 = table.require(ADVICE, "m10");
        this.g = table.require(ADVICE, "g");
        this.ratio = table.require(ADVICE, "ratio");
        this.ra = table.find("ra");
        this.dec = table.find("dec");
        this.transits = table.find("max_transits");
    }

    RatioTable read() {
        while (table.rows().next()) {
            // A bin with no deep sources has no ratio.
            if (!Double.isNaN(table.number(ratio))) {
                addRow();
            }
        }
        if (curves.isEmpty()) {
            throw new GaiaselException(table.table() + " has no row with a ratio");
        }
        List<Patch> patches = curves.entrySet().stream()
                .map(curve -> curve.getValue().toPatch(curve.getKey()))
                .toList();
        return new RatioTable(table.table(), patches, maxTransits, table.isSimulated());
    }

    private void addRow() {
        Object key = table.rows().get(patch);
        require(key != null, patch, "the patch's name is missing");
        String name = String.valueOf(key).strip();
        double rowM10 = finite(m10);
        double rowRatio = finite(ratio);
        if (!Model.CG23.isUsable(rowM10)) {
            throw fault(m10, rowM10 + " is no M10, which is from 10 to below 22.04");
        }
        if (rowRatio < -MOST_NOISE || rowRatio > 1 + MOST_NOISE) {
            throw fault(ratio, rowRatio + " is not a fraction from 0 to 1; is it in per cent?");
        }
        Curve curve = curves.computeIfAbsent(name, unused -> new Curve(rowM10, place(), new TreeMap<>()));
        String advice = "; if tables were joined, give their patches different names";
        if (curve.m10 != rowM10) {
            throw fault(m10, "patch " + name + " has the M10 " + curve.m10 + " further up" + advice);
        }
        if (curve.ratios.put(finite(g), rowRatio) != null) {
            throw fault(g, "patch " + name + " has this bin further up" + advice);
        }
        if (transits != TableColumns.NONE) {
            short most = (short) finite(transits);
            require(
                    most > 0 && most == finite(transits) && maxTransits.orElse(most) == most,
                    transits,
                    "all rows need the same whole number, from 1 to 32767");
            maxTransits = OptionalInt.of(most);
        }
    }

    private @Nullable Position place() {
        Position place = new Position(table.number(ra), table.number(dec));
        return Double.isFinite(place.lonDeg() + place.latDeg()) ? place : null;
    }

    private double finite(int column) {
        double value = table.number(column);
        require(Double.isFinite(value), column, "a row with a ratio needs a finite number here");
        return value;
    }

    private void require(boolean isMet, int column, String problem) {
        if (!isMet) {
            throw fault(column, problem);
        }
    }

    private GaiaselException fault(int column, String problem) {
        return new BadValue(problem).at(table.rows(), column);
    }
}
