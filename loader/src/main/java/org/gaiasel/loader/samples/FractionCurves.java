package org.gaiasel.loader.samples;

import java.util.ArrayList;
import java.util.List;
import org.gaiasel.common.samples.FractionCurve;
import org.gaiasel.common.samples.SampleView;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.samples.BinEdges;

/** Reads a sample along G, with the interval of each answer. */
public final class FractionCurves {
    private FractionCurves() {}

    /** Takes an ICRS position. A sample without colour ignores the one given. */
    public static FractionCurve at(SampleView view, Position position, double colour) {
        BinEdges g = view.grid().g();
        List<FractionCurve.Step> steps = new ArrayList<>();
        for (int bin = 0; bin < g.count(); bin++) {
            double from = g.edge(bin);
            double to = g.edge(bin + 1);
            view.sample()
                    .answer(position.lonDeg(), position.latDeg(), from, colour)
                    .ifPresent(answer -> {
                        Posterior posterior = new Posterior(answer.n(), answer.k());
                        steps.add(new FractionCurve.Step(
                                from,
                                to,
                                answer.n(),
                                answer.k(),
                                answer.fraction(),
                                posterior.percentile(16),
                                posterior.percentile(84)));
                    });
        }
        return new FractionCurve(List.copyOf(steps));
    }
}
