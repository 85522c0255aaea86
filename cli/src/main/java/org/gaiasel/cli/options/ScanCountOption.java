package org.gaiasel.cli.options;

import java.util.Optional;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.loader.annotation.ScanCounts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that compare with the scan-count model. */
public final class ScanCountOption {
    @Option(
            names = "--scan-count",
            paramLabel = "SOURCE",
            description =
                    "Also give the completeness by the scan-count model of Everall and Boubert 2022. SOURCE is dr3,"
                            + " whose two files are downloaded once, or a folder with cog_ii_dr2.h5 and n_field_dr3.h5.")
    private @Nullable String source;

    public Optional<ScanCounts> read() {
        return Optional.ofNullable(source).map(given -> ScanCounts.read(given, new ConsoleProgress()));
    }
}
