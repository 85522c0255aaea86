package org.gaiasel.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Where gaiasel keeps things by default, by the conventions of each system. */
public final class Folders {
    private Folders() {}

    /** The embedded database: what cannot be made again. */
    public static Path data() {
        return usersFolder("XDG_DATA_HOME", ".local/share", "Library/Application Support");
    }

    /** Downloaded maps and the unpacked PostgreSQL: what can be deleted while nothing runs. */
    public static Path cache() {
        return fromEnvironment("GAIASEL_CACHE")
                .orElseGet(() -> usersFolder("XDG_CACHE_HOME", ".cache", "Library/Caches"));
    }

    /** The home folder as the shell has it; Java's {@code user.home} ignores {@code HOME}. */
    public static Path home() {
        return fromEnvironment("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
    }

    /** Deletes a folder and all in it, if it exists. Links are removed, not followed. */
    public static void delete(Path folder) throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(path);
                }
            }
        }
    }

    private static Path usersFolder(String variable, String onLinux, String onMac) {
        String usual = System.getProperty("os.name").startsWith("Mac") ? onMac : onLinux;
        return fromEnvironment(variable).orElseGet(() -> home().resolve(usual)).resolve("gaiasel");
    }

    private static Optional<Path> fromEnvironment(String variable) {
        return Optional.ofNullable(System.getenv(variable))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}
