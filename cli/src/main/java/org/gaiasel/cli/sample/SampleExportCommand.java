package org.gaiasel.cli.sample;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.samples.NamedSample;
import org.gaiasel.formats.sample.SampleExport;
import org.gaiasel.loader.samples.Samples;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a subsample to a file that sample load and astropy read.")
final class SampleExportCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "NAME", description = "The sample, as sample list names it.")
    private String name;

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description = "The file to write. Its name ends in .fits, .ecsv or .vot, and then .gz to compress it.")
    private Path file;

    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public Integer call() throws IOException {
        SampleExport.formatOf(file);
        OutputFile.requireWritable(file);
        try (Workspace workspace = databaseOptions.open()) {
            Samples samples = new Samples(workspace.database().jdbi());
            NamedSample sample = samples.read(name);
            if (samples.list().stream().anyMatch(entry -> entry.name().equals(name) && entry.squareDegrees() == null)) {
                SampleNotes.warnOfNoFootprint(name);
            }
            SampleExport.write(sample, file);
            System.err.printf(
                    Locale.ROOT,
                    "Wrote the %,d bins of the %ssample %s to %s.%n",
                    sample.counted().counts().size(),
                    sample.origin().isSimulated() ? "SIMULATED " : "",
                    name,
                    file);
        }
        return 0;
    }
}
