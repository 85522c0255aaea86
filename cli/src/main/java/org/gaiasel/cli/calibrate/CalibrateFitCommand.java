package org.gaiasel.cli.calibrate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gaiasel.calibration.RatioTable;
import org.gaiasel.calibration.fit.Fit;
import org.gaiasel.calibration.fit.FittedNumber;
import org.gaiasel.calibration.fit.Fitter;
import org.gaiasel.calibration.fit.Sampling;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.cli.console.TextTable;
import org.gaiasel.cli.options.Usage;
import org.gaiasel.common.OutputFile;
import org.gaiasel.formats.model.ModelNames;
import org.gaiasel.udf.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "fit", description = "Fit a completeness curve to each patch, and then one model to all patches.")
final class CalibrateFitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "CSV", description = "A table with the columns patch, m10, g and ratio.")
    private Path input;

    @Option(names = "--output", paramLabel = "MODEL.json", required = true, description = "The model to write.")
    private Path output;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "What to call the model. Default: the file's name, with a checksum of the numbers.")
    private @Nullable String name;

    @Option(
            names = "--bin-width",
            paramLabel = "W",
            description = "Average the model over bins of this width in G. Default: evaluate it at each row's g.")
    private double binWidth;

    @Option(
            names = "--holdout",
            paramLabel = "FRACTION",
            description = "Keep this share of the patches out of the fit, for calibrate check.")
    private double holdout;

    @Option(
            names = "--break-range",
            paramLabel = "FROM:TO",
            defaultValue = "19:21",
            split = ":",
            hideParamSyntax = true,
            description = "The prior on m_break. Default: ${DEFAULT-VALUE}.")
    private double[] breakRange;

    @Option(
            names = "--max-transits",
            paramLabel = "N",
            description = "The most transits that a tracer of M10 has, if the table does not say. Default: 10.")
    private @Nullable Integer maxTransits;

    @Option(names = "--mcmc", description = "Sample the posterior, as the paper does, and take its medians.")
    private boolean mcmc;

    @Option(
            names = "--walkers",
            paramLabel = "N",
            defaultValue = "32",
            description = "With --mcmc: how many walkers. Default: ${DEFAULT-VALUE}.")
    private int walkers;

    @Option(
            names = "--steps",
            paramLabel = "N",
            defaultValue = "10000",
            description = "With --mcmc: the steps of each walker. Default: ${DEFAULT-VALUE}.")
    private int steps;

    @Option(names = "--burn-in", paramLabel = "N", description = "With --mcmc: the steps to drop. Default: a tenth.")
    private @Nullable Integer burnIn;

    @Option(
            names = "--seed",
            paramLabel = "S",
            defaultValue = "1",
            description = "Decides the held-out patches and the sampler's moves. Default: ${DEFAULT-VALUE}.")
    private long seed;

    @Override
    public Integer call() throws IOException {
        Fitter fitter = Usage.checking(spec, this::fitter);
        Usage.requireDistinct(spec, input, output);
        OutputFile.requireWritable(output);

        ConsoleProgress progress = new ConsoleProgress();
        Fit fit = fitter.fit(RatioTable.read(input, progress), progress::warn, this::reportStep);
        Model model = fit.write(output, name);
        print(fit);
        System.err.printf(
                Locale.ROOT,
                "Wrote the model %s to %s: fitted to %,d %spatches with M10 from %.2f to %.2f, and %,d held out.%n",
                model.name(),
                output,
                fit.sigmoids().size(),
                fit.file().isSimulated() ? "simulated " : "",
                model.m10Min(),
                model.m10Max(),
                fit.file().heldOut().size());
        return 0;
    }

    private Fitter fitter() {
        if (!mcmc
                && Stream.of("--walkers", "--steps", "--burn-in")
                        .anyMatch(spec.commandLine().getParseResult()::hasMatchedOption)) {
            throw new ParameterException(spec.commandLine(), "--walkers, --steps and --burn-in need --mcmc");
        }
        if (breakRange.length != 2) {
            throw new ParameterException(spec.commandLine(), "--break-range takes two numbers, as in 19:21");
        }
        if (name != null) {
            ModelNames.requireFree(name);
        }
        Sampling sampling = mcmc ? new Sampling(walkers, steps, burnIn != null ? burnIn : steps / 10) : null;
        return new Fitter(binWidth, holdout, breakRange[0], breakRange[1], maxTransits, sampling, seed);
    }

    private void reportStep(int done) {
        if (10L * done % steps < 10) {
            System.err.printf(Locale.ROOT, "Sampling: %,d of %,d steps%n", done, steps);
        }
    }

    private void print(Fit fit) {
        TextTable table = new TextTable().row("parameter", "value", "p16", "p84", mcmc ? "autocorrelation_time" : "");
        for (FittedNumber each : fit.estimates()) {
            String time = mcmc ? String.format(Locale.ROOT, "%.0f", each.autocorrelationTime()) : "";
            table.row(each.name(), number(each.p50()), number(each.p16()), number(each.p84()), time);
        }
        table.print();
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.5f", value);
    }
}
