package org.gaiasel.cli.sample;

import java.util.Locale;
import java.util.Optional;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.common.samples.NamedSample;
import org.gaiasel.db.internal.samples.SampleEntry;
import org.gaiasel.loader.samples.SampleSources;
import org.gaiasel.loader.samples.Samples;
import org.gaiasel.udf.internal.samples.Estimate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "load", description = "Load a subsample that others have counted.")
final class SampleLoadCommand implements Runnable {
    @Parameters(
            paramLabel = "SOURCE",
            description =
                    "rvs (the published counts of DR3's radial velocities, downloaded once), a file in that layout,"
                            + " the CSV file of counts that gaiaunlimited keeps, or a file from sample export.")
    private String source;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description =
                    "The sample's name. Default: the one that an exported file gives, or else the file's name without its ending.")
    private @Nullable String name;

    @Mixin
    private EstimateOptions estimateOptions;

    @Option(
            names = "--simulated",
            description = "Mark the counts as simulated. A file from sample export carries its own mark.")
    private boolean isSimulated;

    @Option(names = "--replace", description = "Replace another sample of this name.")
    private boolean replace;

    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public void run() {
        Optional<Estimate> estimate = estimateOptions.estimate();
        NamedSample read = SampleSources.standard(new ConsoleProgress()).read(source);
        read = isSimulated ? read.from(read.origin().simulated()) : read;
        NamedSample sample = estimate.map(read::with).orElse(read).named(name == null ? read.name() : name);
        try (Workspace workspace = databaseOptions.open()) {
            SampleEntry stored = new Samples(workspace.database().jdbi()).store(sample, replace);
            System.err.printf(
                    Locale.ROOT,
                    "Loaded the sample %s: %,d selected of %,d %srows, in %,d bins of %s cells of order %d.%n",
                    stored.name(),
                    stored.selected(),
                    stored.parents(),
                    stored.origin().isSimulated() ? "SIMULATED " : "",
                    sample.counted().counts().size(),
                    stored.grid().frame(),
                    stored.grid().order());
            SampleNotes.print(stored, workspace.database().jdbi());
        }
    }
}
