package org.gaiasel.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An archive of the classes that a command loads, which Java maps into memory in place of reading them from the jars. The
 * tests start hundreds of commands, and loading classes is most of what a short one does.
 */
final class SharedClasses {
    /** Java goes without an archive that does not fit its class path, and is not to say so. */
    static final String JAVA_OPTIONS = make().map(archive -> "-XX:SharedArchiveFile=" + archive + " -Xlog:disable")
            .orElse("");

    private SharedClasses() {}

    /** The first process to come makes it, by running the demo. Benchmarks time commands as users have them. */
    private static Optional<Path> make() {
        Path built = Outside.checkout().resolve("cli/target/classpath");
        Path archive = built.resolveSibling("tests.jsa");
        if (!Boolean.getBoolean("gaiasel.sharesClasses")
                || !Files.exists(built)
                || archive.toString().contains(" ")) {
            return Optional.empty();
        }
        try (FileChannel lock = FileChannel.open(
                built.resolveSibling("tests.jsa.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (archive.toFile().lastModified() < built.toFile().lastModified()) {
                Files.deleteIfExists(archive);
                Run.of(
                        List.of(Outside.checkout().resolve("gaiasel").toString(), "demo", "--exit", "--port", "0"),
                        Map.of(
                                "GAIASEL_JAVA_OPTS",
                                System.getenv().getOrDefault("GAIASEL_JAVA_OPTS", "") + " -XX:ArchiveClassesAtExit="
                                        + archive));
            }
            return Optional.of(archive).filter(Files::exists);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
