package org.gaiasel.cli.sample;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.PictureOptions;
import org.gaiasel.cli.options.Usage;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.common.samples.FractionCurve;
import org.gaiasel.common.samples.SampleView;
import org.gaiasel.loader.samples.FractionCurves;
import org.gaiasel.loader.samples.Samples;
import org.gaiasel.plots.Figure;
import org.gaiasel.plots.SamplePlot;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.Position;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "plot", description = "Draw a subsample's fraction on the sky, and against G at one position.")
final class SamplePlotCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "NAME", description = "The sample.")
    private String name;

    @Parameters(index = "1", paramLabel = "FILE.png", description = "The picture.")
    private Path file;

    @Option(
            names = "--g",
            paramLabel = "G",
            description = "The G at which the sky is drawn. Default: that of the bin with the most selected rows.")
    private @Nullable Double g;

    @Option(
            names = "--colour",
            paramLabel = "C",
            description = "The colour at which the sample is drawn, if it was counted by colour. Default: as for --g.")
    private @Nullable Double colour;

    @Option(
            names = "--at",
            arity = "2",
            hideParamSyntax = true,
            paramLabel = "RA DEC",
            description = "The position of the curve, in ICRS degrees. Default: where the sample selects most rows.")
    private double @Nullable [] at;

    @Mixin
    private PictureOptions picture;

    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public Integer call() throws IOException {
        int width = Usage.checking(spec, () -> {
            Figure.requirePng(file);
            if (at != null && at.length != 2) {
                throw new GaiaselException("give --at once");
            }
            return picture.width();
        });
        try (Workspace workspace = databaseOptions.open()) {
            SampleView sample = SampleView.of(new Samples(workspace.database().jdbi()).read(name));
            if (colour != null && sample.grid().colour() == null) {
                throw new GaiaselException("the sample " + name + " is not counted by colour; leave --colour out");
            }
            SamplePlot plot = new SamplePlot(
                    Objects.requireNonNullElse(g, sample.g()),
                    Objects.requireNonNullElse(colour, sample.colour()),
                    at == null ? sample.position() : new Position(at[0], at[1]),
                    picture.frame(),
                    picture.field());
            FractionCurve curve = FractionCurves.at(sample, plot.position(), plot.colour());
            plot.figure(sample, curve).write(file, width);
            if (curve.steps().isEmpty()) {
                new ConsoleProgress().warn("the sample has no value at that position, so the curve is empty");
            }
            System.err.println("Wrote " + file + "." + (sample.origin().isSimulated() ? " Its sky is simulated." : ""));
        }
        return 0;
    }
}
