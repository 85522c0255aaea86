package org.gaiasel.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.gaiasel.common.Folders;

/** A data folder that has its cluster and its schema, for tests that are not about making those. */
public final class ReadyFolder {
    private ReadyFolder() {}

    /** Makes a folder that does not exist yet, as a copy of one that the first process after each build has made. */
    public static synchronized Path at(Path folder) {
        Path built = Outside.checkout().resolve("cli/target/classpath");
        if (!Files.exists(built)) {
            return folder; // its first user makes it
        }
        Path original = built.resolveSibling("tests-home.tar");
        try (FileChannel lock = FileChannel.open(
                built.resolveSibling("tests-home.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (original.toFile().lastModified() < built.toFile().lastModified()) {
                make(original);
            }
            Run.of(
                            "tar",
                            "-xpf",
                            original.toString(),
                            "-C",
                            Files.createDirectories(folder).toString())
                    .output();
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each copy is to choose a port of its own. */
    private static void make(Path archive) throws IOException {
        Path folder = Files.createTempDirectory("gaiasel-test-");
        try {
            Gaiasel.in(folder).run("install").output();
            Files.delete(folder.resolve("port"));
            Path unfinished = archive.resolveSibling("tests-home.part");
            Run.of("tar", "-cf", unfinished.toString(), "-C", folder.toString(), ".")
                    .output();
            Files.move(unfinished, archive, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Folders.delete(folder);
        }
    }
}
