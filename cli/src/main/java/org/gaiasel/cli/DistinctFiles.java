package org.gaiasel.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Keeps a command from writing over what it reads, or two results into one file. */
final class DistinctFiles {
    private DistinctFiles() {}

    static void require(CommandSpec spec, @Nullable Path... files) throws IOException {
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
