package org.gaiasel.testing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The {@code gaiasel} command as a user runs it: through the launcher, in a process of its own. */
public record Gaiasel(Map<String, String> environment) {
    /** Uses the embedded PostgreSQL in this data folder. */
    public static Gaiasel in(Path dataDir) {
        return new Gaiasel(Map.of("GAIASEL_HOME", dataDir.toString(), "GAIASEL_DB", ""));
    }

    /** Uses a database from {@link TestPostgres}, which is quicker than starting a server for each command. */
    public static Gaiasel on(String databaseUrl, Path dataDir) {
        return in(dataDir).with("GAIASEL_DB", databaseUrl);
    }

    public Gaiasel with(String variable, String value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(variable, value);
        return new Gaiasel(Map.copyOf(more));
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

    private static List<String> command(Object... arguments) {
        return Stream.concat(Stream.of(Outside.checkout().resolve("gaiasel")), Stream.of(arguments))
                .map(String::valueOf)
                .toList();
    }
}
