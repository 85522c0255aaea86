package org.gaiasel.cli.calibrate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.gaiasel.calibration.RatioTable;
import org.gaiasel.calibration.check.Check;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.cli.options.ModelOptions;
import org.gaiasel.cli.options.ScanCountOption;
import org.gaiasel.cli.options.Usage;
import org.gaiasel.formats.model.ModelFile;
import org.gaiasel.loader.annotation.ScanCounts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Write a model's residuals as tables and plots, on the patches that its fit left out.")
final class CalibrateCheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "CSV", description = "A table with the columns patch, m10, g and ratio.")
    private Path input;

    @Option(names = "--output", paramLabel = "DIR", required = true, description = "The folder to write into.")
    private Path output;

    @Mixin
    private ModelOptions modelOptions;

    @Option(
            names = "--bin-width",
            paramLabel = "W",
            description = "Average the model over bins of this width; 0 takes it at g. Default: as it was fitted.")
    private @Nullable Double binWidth;

    @Option(
            names = "--m10-cuts",
            paramLabel = "M10",
            split = ",",
            description = "Where one range of M10 ends and the next begins. Default: at the model's break.")
    private @Nullable List<Double> cuts;

    @Option(
            names = "--g",
            paramLabel = "G",
            defaultValue = "21",
            description = "The maps show the bin that is nearest to this G. Default: ${DEFAULT-VALUE}.")
    private double g;

    @Mixin
    private ScanCountOption scanCountOption;

    @Override
    public Integer call() throws IOException {
        if (!Double.isFinite(g)) {
            throw new ParameterException(spec.commandLine(), "--g must be a magnitude, not " + g);
        }
        Usage.requireDistinct(spec, input, output.resolve(Check.RESIDUALS), output.resolve(Check.PATCHES));
        ModelFile fitted = modelOptions.file();
        double width = binWidth != null ? binWidth : fitted.binWidth();
        ModelFile model = Usage.checking(
                spec, () -> new ModelFile(fitted.model(), width, fitted.heldOut(), fitted.isSimulated()));

        ConsoleProgress progress = new ConsoleProgress();
        Check check = new Check(
                RatioTable.read(input, progress),
                model,
                scanCountOption.read().map(ScanCounts::model).orElse(null),
                progress::warn);
        check.write(output, cuts != null ? cuts : List.of(model.model().mBreak()), g);
        System.out.println(check.summary());
        System.err.println("Wrote the tables and plots to " + output + ".");
        return 0;
    }
}
