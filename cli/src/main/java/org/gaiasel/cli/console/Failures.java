package org.gaiasel.cli.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.gaiasel.common.IoFaults;
import org.gaiasel.db.internal.DatabaseFaults;
import org.gaiasel.udf.GaiaselException;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** How a command ends when it cannot do its job: with the cause in words, and a stack trace only on request. */
public final class Failures {
    private Failures() {}

    public static int wrongUsage(ParameterException fault, String[] args) {
        CommandLine command = fault.getCommandLine();
        PrintWriter err = command.getErr();
        // picocli begins only the faults of a group of options with this word.
        err.println("gaiasel: " + String.valueOf(fault.getMessage()).replaceFirst("^Error: ", ""));
        if (!command.getSubcommands().isEmpty() && !(fault instanceof UnmatchedArgumentException)) {
            command.usage(err);
        } else {
            UnmatchedArgumentException.printSuggestions(fault, err);
            err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        }
        return ExitCode.USAGE;
    }

    public static int failed(Throwable fault, CommandLine command) {
        if (System.getenv("GAIASEL_DEBUG") != null) {
            fault.printStackTrace(command.getErr());
        }
        command.getErr().println("gaiasel: " + (isShuttingDown() ? "interrupted" : describe(fault)));
        return ExitCode.SOFTWARE;
    }

    /** After Ctrl-C the database stops under a command, whose failure is then no news. */
    private static boolean isShuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
            return false;
        } catch (IllegalStateException alreadyRunningTheHooks) {
            return true;
        }
    }

    private static String describe(Throwable fault) {
        if (fault instanceof GaiaselException) {
            return String.valueOf(fault.getMessage());
        }
        if (fault instanceof IOException io) {
            return IoFaults.describe(io);
        }
        if (fault instanceof UncheckedIOException && fault.getCause() instanceof IOException io) {
            return IoFaults.describe(io);
        }
        if (fault instanceof OutOfMemoryError) {
            return "out of memory; give Java more, for example with GAIASEL_JAVA_OPTS=-Xmx2g";
        }
        return DatabaseFaults.find(fault)
                .map(e -> "PostgreSQL: " + DatabaseFaults.describe(e))
                .orElse("internal error: " + fault + " (set GAIASEL_DEBUG=1 for the details to report)");
    }
}
