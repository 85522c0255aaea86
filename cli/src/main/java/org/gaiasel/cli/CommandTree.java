package org.gaiasel.cli;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gaiasel.cli.console.Failures;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Sets picocli up for one command line. */
final class CommandTree {
    /** The driver's warnings quote a malformed URL, password and all. The field keeps the setting from being collected. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

    static {
        DRIVER_LOG.setLevel(Level.OFF);
        // Or picocli would open every jar in search of Groovy.
        System.setProperty("picocli.disable.closures", "true");
        // No option is of these types, which picocli would load.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.(?!Duration).*");
    }

    private CommandTree() {}

    static int run(String... args) {
        CommandLine gaiasel = neededFor(args)
                .setExpandAtFiles(false)
                .registerConverter(long.class, CommandTree::wholeNumber)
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

    /** Builds only the command that is named, since reading the options of all takes longer than many take to run. */
    private static CommandLine neededFor(String... args) {
        for (Class<?> command : described(Main.class).subcommands()) {
            if (args.length > 0 && described(command).name().equals(args[0]) && command != CompletionCommand.class) {
                return new CommandLine(new TopCommand()).addSubcommand(command);
            }
        }
        return new CommandLine(Main.class);
    }

    private static Command described(Class<?> command) {
        return requireNonNull(command.getAnnotation(Command.class));
    }

    /** Astronomers write a million as 1e6. */
    private static long wholeNumber(String text) {
        try {
            return new BigDecimal(text).longValueExact();
        } catch (ArithmeticException | NumberFormatException e) {
            throw new CommandLine.TypeConversionException("'" + text + "' is not a whole number of up to 18 digits");
        }
    }
}
