package org.gaiasel.cli.sample;

import java.util.List;
import org.gaiasel.cli.console.TextTable;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.loader.samples.Sample;
import org.gaiasel.loader.samples.SampleDefinition;
import org.gaiasel.loader.samples.Samples;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "sample",
        description = "Define, list and drop subsamples, each with a selection function of its own.",
        subcommands = {SampleDefineCommand.class, SampleCommand.ListAll.class, SampleCommand.Drop.class})
public final class SampleCommand {
    @Command(name = "list", description = "List the subsamples.")
    static final class ListAll implements Runnable {
        @Mixin
        private DatabaseOptions databaseOptions;

        @Override
        public void run() {
            try (Workspace workspace = databaseOptions.open()) {
                List<Sample> samples = new Samples(workspace.database().jdbi()).list();
                if (samples.isEmpty()) {
                    System.err.println("No sample is defined. Define one with: gaiasel sample define");
                    return;
                }
                TextTable table = new TextTable()
                        .row("name", "table", "rows", "selected", "simulated", "order", "G", "colour", "condition");
                samples.forEach(sample -> addRow(table, sample));
                table.print();
            }
        }

        private static void addRow(TextTable table, Sample sample) {
            SampleDefinition definition = sample.definition();
            SampleDefinition.Colour colour = definition.colour();
            table.row(
                    definition.name(),
                    definition.table(),
                    sample.parents(),
                    sample.selected(),
                    sample.isSimulated() ? "yes" : "no",
                    definition.order(),
                    definition.gBins(),
                    colour == null ? "-" : oneLine(colour.expression()) + " " + colour.bins(),
                    oneLine(definition.condition()));
        }

        private static String oneLine(String adql) {
            return adql.strip().replaceAll("\\s*\\R\\s*", " ");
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
