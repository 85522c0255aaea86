package org.gaiasel.calibration.check;

import static org.gaiasel.calibration.check.Plots.label;
import static org.gaiasel.calibration.check.Plots.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.gaiasel.plots.Axis;
import org.gaiasel.plots.Chart;
import org.gaiasel.plots.ColourBar;
import org.gaiasel.udf.internal.Position;

/** The patches that have a position, as dots on the sky with east to the left. */
final class PatchMaps {
    private final List<Comparison> patches;
    private final double[] ras;
    private final double[] decs;

    PatchMaps(List<Comparison> all) {
        patches = all.stream().filter(each -> each.patch.place() != null).toList();
        List<Position> places = patches.stream()
                .map(each -> Objects.requireNonNull(each.patch.place()))
                .toList();
        decs = values(places, Position::latDeg);
        double[] fromZero = values(places, place -> Position.wrap(place.lonDeg()));
        double[] aroundZero = values(places, place -> Position.wrap(place.lonDeg() + 180) - 180);
        ras = span(aroundZero) < span(fromZero) / 2 ? aroundZero : fromZero;
    }

    List<Chart> at(double g) {
        double[] m10s = values(patches, each -> each.patch.m10());
        double[] residuals = values(patches, each -> each.residualAt(g));
        double[] ofScans = values(patches, each -> each.byScansAt(g) - each.observedAt(g));
        double largest = DoubleStream.concat(Arrays.stream(residuals), Arrays.stream(ofScans))
                .filter(Double::isFinite)
                .map(Math::abs)
                .reduce(0.01, Math::max);
        Axis m10Range = Axis.around("M10", m10s);
        ColourBar completeness = ColourBar.perceptual("Completeness", 0, 1);
        ColourBar residual = ColourBar.diverging("Predicted minus observed", largest);
        String bin = label(" at G = %.2f", g);
        List<Chart> charts = new ArrayList<>(List.of(
                map("Observed" + bin, values(patches, each -> each.observedAt(g)), completeness),
                map("M10", m10s, ColourBar.perceptual("M10", m10Range.from(), m10Range.to())),
                map("Predicted" + bin, values(patches, each -> each.predictedAt(g)), completeness),
                map("Residual" + bin, residuals, residual)));
        if (patches.stream().anyMatch(Comparison::hasScans)) {
            charts.add(map("Scan-count model" + bin, values(patches, each -> each.byScansAt(g)), completeness));
            charts.add(map("Its residual" + bin, ofScans, residual));
        }
        return charts;
    }

    private Chart map(String title, double[] values, ColourBar colours) {
        Axis ra = Axis.around("ra (degrees)", ras);
        return new Chart(title, new Axis(ra.label(), ra.to(), ra.from()), Axis.around("dec (degrees)", decs))
                .dots(ras, decs, values, colours);
    }

    private static double span(double[] values) {
        return Arrays.stream(values).max().orElse(0)
                - Arrays.stream(values).min().orElse(0);
    }
}
