package org.gaiasel.cli;

import org.gaiasel.cli.calibrate.CalibrateCommand;
import org.gaiasel.cli.catalog.CatalogCommand;
import org.gaiasel.cli.database.InstallCommand;
import org.gaiasel.cli.database.StatusCommand;
import org.gaiasel.cli.database.UninstallCommand;
import org.gaiasel.cli.files.AnnotateCommand;
import org.gaiasel.cli.files.SimulateCommand;
import org.gaiasel.cli.map.MapCommand;
import org.gaiasel.cli.sample.SampleCommand;
import org.gaiasel.cli.service.DemoCommand;
import org.gaiasel.cli.service.QueryCommand;
import org.gaiasel.cli.service.ServeCommand;
import picocli.CommandLine.Command;

/** The entry point. Exit status: 0 done, 1 failed, 2 wrong usage. */
@Command(
        subcommands = {
            DemoCommand.class,
            ServeCommand.class,
            QueryCommand.class,
            InstallCommand.class,
            UninstallCommand.class,
            CatalogCommand.class,
            AnnotateCommand.class,
            MapCommand.class,
            SampleCommand.class,
            StatusCommand.class,
            CalibrateCommand.class,
            SimulateCommand.class,
            CompletionCommand.class,
        })
public final class Main extends TopCommand {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(args));
    }

    /** Runs one command, and returns its exit status. */
    public static int run(String... args) {
        // Scripts ask this, and picocli would take several times as long as Java's start to answer.
        if (args.length == 1 && args[0].equals("--version")) {
            System.out.println(version());
            return 0;
        }
        return CommandTree.run(args);
    }
}
