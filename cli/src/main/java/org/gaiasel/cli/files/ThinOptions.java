package org.gaiasel.cli.files;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.loader.annotation.Thinning;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options with which {@code annotate} thins a mock. */
final class ThinOptions {
    /** As Aurigaia and Ananke number the parts of a mock. */
    private static final Pattern PART = Pattern.compile("(?i).*(\\.\\d+\\.hdf5|rslice-\\d.*)");

    @Option(
            names = "--thin",
            description = "Keep each row with its probability: its sample_completeness, or else its completeness.")
    private boolean thins;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The same seed keeps the same rows, as gaiasel_uniform(key, S) does in a query. Default: 0.")
    private @Nullable Long seed;

    @Option(
            names = "--key",
            paramLabel = "COLUMN",
            description =
                    "The integers from which each row's random number is made. Default: the row's number, from 0.")
    private @Nullable String key;

    @Nullable
    Thinning of(Path input, CommandLine command) {
        if (!thins && (seed != null || key != null)) {
            throw new ParameterException(command, "--seed and --key need --thin");
        }
        if (thins
                && seed == null
                && key == null
                && PART.matcher(String.valueOf(input.getFileName())).matches()) {
            new ConsoleProgress()
                    .warn(
                            input
                                    + " seems to be one part of a mock, and parts with one seed share their random numbers; give each its own --seed");
        }
        return thins ? new Thinning(seed == null ? 0 : seed, key) : null;
    }

    static void report(Thinning thinning, Thinning.Thinned thinned) {
        System.err.printf(
                Locale.ROOT,
                "Kept %,d rows with the seed %d, where %,.1f +- %,.1f are expected.%s%n",
                thinned.kept(),
                thinning.seed(),
                thinned.expected(),
                thinned.deviation(),
                thinned.undecided() == 0
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                " Dropped %,d for having no probability%s.",
                                thinned.undecided(),
                                thinning.keyColumn() == null ? "" : " or no key"));
    }
}
