package org.gaiasel.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The {@code gaiasel} command as a user runs it: through the launcher, in a process of its own. */
public record Gaiasel(Map<String, String> environment, List<String> wrapper) {
    /** Uses the embedded PostgreSQL in this data folder. */
    public static Gaiasel in(Path dataDir) {
        return new Gaiasel(Map.of("GAIASEL_HOME", dataDir.toString(), "GAIASEL_DB", ""), List.of()).withJavaOptions("");
    }

    /** Uses a database from {@link TestPostgres}, which is quicker than starting a server for each command. */
    public static Gaiasel on(String databaseUrl, Path dataDir) {
        return in(dataDir).with("GAIASEL_DB", databaseUrl);
    }

    public Gaiasel with(String variable, String value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(variable, value);
        return new Gaiasel(Map.copyOf(more), wrapper);
    }

    /** Adds to the options that this process was given for it. */
    public Gaiasel withJavaOptions(String options) {
        return with("GAIASEL_JAVA_OPTS", System.getenv().getOrDefault("GAIASEL_JAVA_OPTS", "") + " " + options);
    }

    /** Runs the launcher by way of another command, such as {@code nsenter}. */
    public Gaiasel through(List<String> command) {
        return new Gaiasel(environment, command);
    }

    /** Returns at once. What the command prints is lost. */
    public Process spawn(Object... arguments) {
        ProcessBuilder builder = new ProcessBuilder(command(arguments))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(environment);
        try {
            return builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Run run(Object... arguments) {
        return Run.of(command(arguments), environment);
    }

    /** Starts {@code serve} or {@code demo} on a free port, and returns once it has printed its TAP URL. */
    public Service start(Object... arguments) {
        return Service.start(
                command(Stream.concat(Stream.of(arguments), Stream.of("--port", 0))
                        .toArray()),
                environment);
    }

    private List<String> command(Object... arguments) {
        return Stream.of(wrapper.stream(), Stream.of(Outside.checkout().resolve("gaiasel")), Stream.of(arguments))
                .flatMap(words -> words)
                .map(String::valueOf)
                .toList();
    }
}
