package org.gaiasel.cli.sample;

import java.util.List;
import org.gaiasel.cli.console.TextTable;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.db.internal.samples.SampleEntry;
import org.gaiasel.loader.samples.Samples;
import org.gaiasel.udf.internal.samples.BinEdges;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "sample",
        description = "Count, load, export, draw and drop subsamples, each with a selection function of its own.",
        subcommands = {
            SampleDefineCommand.class,
            SampleLoadCommand.class,
            SampleExportCommand.class,
            SamplePlotCommand.class,
            SampleCommand.ListAll.class,
            SampleCommand.Drop.class
        })
public final class SampleCommand {
    @Command(name = "list", description = "List the subsamples.")
    static final class ListAll implements Runnable {
        @Mixin
        private DatabaseOptions databaseOptions;

        @Override
        public void run() {
            try (Workspace workspace = databaseOptions.open()) {
                List<SampleEntry> samples = new Samples(workspace.database().jdbi()).list();
                if (samples.isEmpty()) {
                    System.err.println("No sample is defined. Define one with: gaiasel sample define");
                    return;
                }
                TextTable table = new TextTable()
                        .row(
                                "name",
                                "table",
                                "rows",
                                "selected",
                                "simulated",
                                "order",
                                "G",
                                "colour",
                                "condition",
                                "frame",
                                "sky",
                                "estimate");
                samples.forEach(sample -> addRow(table, sample));
                table.print();
                samples.stream()
                        .filter(sample -> sample.squareDegrees() == null)
                        .map(SampleEntry::name)
                        .forEach(SampleNotes::warnOfNoFootprint);
            }
        }

        private static void addRow(TextTable table, SampleEntry sample) {
            BinEdges colour = sample.grid().colour();
            table.row(
                    sample.name(),
                    sample.origin().table(),
                    sample.parents(),
                    sample.selected(),
                    sample.origin().isSimulated() ? "yes" : "no",
                    sample.grid().order(),
                    sample.grid().g().range(),
                    colour == null ? "-" : SampleNotes.oneLine(colour.toString()),
                    SampleNotes.oneLine(sample.origin().condition()),
                    sample.grid().frame(),
                    SampleNotes.sky(sample),
                    sample.estimate());
        }
    }

    @Command(name = "drop", description = "Delete a subsample's counts. Its parent table stays.")
    static final class Drop implements Runnable {
        @Parameters(paramLabel = "NAME", description = "The sample, as sample list names it.")
        private String name;

        @Mixin
        private DatabaseOptions databaseOptions;

        @Override
        public void run() {
            try (Workspace workspace = databaseOptions.open()) {
                new Samples(workspace.database().jdbi()).drop(name);
                System.err.println("Dropped the sample " + name + ".");
            }
        }
    }
}
