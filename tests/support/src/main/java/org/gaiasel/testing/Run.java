package org.gaiasel.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A program that ran to its end. */
public record Run(int status, String out, String err) {
    private static final int TIMEOUT_MINUTES = 10;

    public static Run of(String... command) {
        return of(List.of(command));
    }

    public static Run of(List<String> command) {
        return of(command, Map.of());
    }

    /** Runs a program with no input, and with these variables added to the environment. */
    public static Run of(List<String> command, Map<String, String> environment) {
        try {
            Path out = Files.createTempFile("gaiasel-run", ".out");
            Path err = Files.createTempFile("gaiasel-run", ".err");
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
            builder.environment().putAll(environment);
            Process process = builder.start();
            try {
                process.getOutputStream().close();
                if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
                    throw new AssertionError(command + " did not end:\n" + text(err));
                }
                return new Run(process.exitValue(), text(out), text(err));
            } finally {
                process.destroy();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("interrupted while running " + command, e);
        }
    }

    /** Returns the standard output, and fails with the program's own words if it failed. */
    public String output() {
        if (status != 0) {
            throw new AssertionError("exit status " + status + "\n" + out + err);
        }
        return out;
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
