package org.gaiasel.cli;

import java.math.BigDecimal;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gaiasel.cli.calibrate.CalibrateCommand;
import org.gaiasel.cli.catalog.CatalogCommand;
import org.gaiasel.cli.console.Failures;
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
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. Exit status: 0 done, 1 failed, 2 wrong usage. */
@Command(
        name = "gaiasel",
        description = "The Gaia DR3 selection function in PostgreSQL, behind a TAP service.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        usageHelpAutoWidth = true,
        sortOptions = false,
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
public final class Main {
    /** The driver's warnings quote a malformed URL, password and all. The field keeps the setting from being collected. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

    private Main() {}

    public static void main(String[] args) {
        DRIVER_LOG.setLevel(Level.OFF);
        System.exit(run(args));
    }

    static int run(String... args) {
        CommandLine gaiasel = new CommandLine(new Main())
                .setExpandAtFiles(false)
                .registerConverter(long.class, Main::wholeNumber)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Failures::wrongUsage)
                .setExecutionExceptionHandler((fault, command, parsed) -> Failures.failed(fault, command));
        try {
            return gaiasel.execute(args);
        } catch (OutOfMemoryError e) {
            // picocli hands only exceptions to its handler.
            return Failures.failed(e, gaiasel);
        }
    }

    /** Astronomers write a million as 1e6. */
    private static long wholeNumber(String text) {
        try {
            return new BigDecimal(text).longValueExact();
        } catch (ArithmeticException | NumberFormatException e) {
            throw new CommandLine.TypeConversionException("'" + text + "' is not a whole number of up to 18 digits");
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"gaiasel " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
