package org.gaiasel.plots;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.gaiasel.common.samples.FractionCurve;
import org.gaiasel.common.samples.FractionCurve.Step;
import org.gaiasel.common.samples.SampleView;
import org.gaiasel.formats.map.MapOptions.Frame;
import org.gaiasel.plots.sky.CoveredFields;
import org.gaiasel.plots.sky.FieldOfView;
import org.gaiasel.plots.sky.SkyView;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.samples.BinEdges;
import org.jspecify.annotations.Nullable;

/**
 * A picture of a subsample's fraction: on the sky in one bin, and against G at one position.
 *
 * @param colour ignored for a sample that has none
 * @param frame by default Galactic for the whole sky, and ICRS for a field
 * @param field by default the whole sky, or the footprint if it is one patch
 */
public record SamplePlot(
        double g,
        double colour,
        Position position,
        @Nullable Frame frame,
        @Nullable FieldOfView field) {
    public Figure figure(SampleView sample, FractionCurve curve) {
        BinEdges colours = sample.grid().colour();
        String ofColour = colours == null ? "" : ", " + bin(colours, colour);
        CoveredFields patches = CoveredFields.of(sample);
        SkyView view =
                SkyPanel.view(frame, field != null ? field : patches.only().orElse(null));
        SkyPanel sky = new SkyPanel(
                view,
                patches,
                (ra, dec) -> sample.fraction(ra, dec, g, colour),
                new Axis("Fraction at " + bin(sample.grid().g(), g) + ofColour, 0, 1),
                new double[0]);

        BinEdges edges = sample.grid().g();
        Chart chart = new Chart(
                        String.format(
                                Locale.ROOT, "At ra %.2f, dec %.2f%s", position.lonDeg(), position.latDeg(), ofColour),
                        new Axis("G (mag)", edges.edge(0), edges.edge(edges.count())),
                        new Axis("Fraction of Gaia's sources", -0.02, 1.02))
                .band("68% interval", 0, across(curve), levels(curve, Step::low), levels(curve, Step::high))
                .line("Estimate", 0, across(curve), levels(curve, Step::fraction));
        return new Figure(
                "Subsample " + sample.sample().name(),
                sample.origin().isSimulated() ? "SIMULATED: this is not the real sky" : "",
                1,
                List.of(new SideBySide(sky, chart)));
    }

    private static String bin(BinEdges edges, double value) {
        int bin = edges.binOf(value);
        if (bin < 0) {
            throw new GaiaselException(
                    "%s = %s is outside the sample's bins, which are %s".formatted(edges.name(), value, edges.range()));
        }
        return "%s = %s to %s".formatted(edges.name(), edges.edge(bin), edges.edge(bin + 1));
    }

    /** Each step has a point at either edge, and a third that breaks the line if no step follows it. */
    private static double[] across(FractionCurve curve) {
        return curve.steps().stream()
                .flatMapToDouble(step -> DoubleStream.of(step.gMin(), step.gMax(), step.gMax()))
                .toArray();
    }

    private static double[] levels(FractionCurve curve, ToDoubleFunction<Step> level) {
        return curve.steps().stream()
                .flatMapToDouble(step -> {
                    double y = level.applyAsDouble(step);
                    boolean goesOn = curve.steps().stream().anyMatch(next -> next.gMin() == step.gMax());
                    return DoubleStream.of(y, y, goesOn ? y : Double.NaN);
                })
                .toArray();
    }
}
