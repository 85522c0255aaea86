package org.gaiasel.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A TAP service running in a process that a test started. Closing it asks the process to end, and waits. */
public record Service(Process process, String tapUrl, Path log) implements AutoCloseable {
    private static final Pattern TAP_URL = Pattern.compile("http://127\\.0\\.0\\.1:\\d+/tap");

    public static Service start(List<String> command, Map<String, String> environment) {
        try {
            Path log = Files.createTempFile("gaiasel-service", ".log");
            log.toFile().deleteOnExit();
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
            builder.environment().putAll(environment);
            Process process = builder.start();
            long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(10);
            while (process.isAlive() && System.nanoTime() < deadline) {
                Matcher url = TAP_URL.matcher(Files.readString(log));
                if (url.find()) {
                    return new Service(process, url.group(), log);
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
            }
            process.destroy();
            throw new AssertionError(command + " did not start:\n" + Files.readString(log));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns all that the process has printed, on both streams. */
    public String printed() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().orTimeout(2, TimeUnit.MINUTES).join();
    }
}
