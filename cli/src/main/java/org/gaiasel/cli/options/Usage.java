package org.gaiasel.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Checks of a command line whose failure is wrong usage. */
public final class Usage {
    private Usage() {}

    /** Makes settings out of options. What they refuse is the fault of the options. */
    public static <T> T checking(CommandSpec spec, Supplier<T> settings) {
        try {
            return settings.get();
        } catch (GaiaselException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }

    /** Keeps a command from writing over what it reads, or two results into one file. */
    public static void requireDistinct(CommandSpec spec, @Nullable Path... files) throws IOException {
        Set<Path> seen = new HashSet<>();
        for (Path file : files) {
            if (file != null
                    && !seen.add(
                            Files.isRegularFile(file)
                                    ? file.toRealPath()
                                    : file.toAbsolutePath().normalize())) {
                throw new ParameterException(spec.commandLine(), file + " is named twice; they need a file each");
            }
        }
    }
}
