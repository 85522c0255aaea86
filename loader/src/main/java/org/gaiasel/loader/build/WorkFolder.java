package org.gaiasel.loader.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.gaiasel.common.Folders;
import org.gaiasel.common.IoFaults;
import org.gaiasel.common.Sha256;
import org.gaiasel.udf.GaiaselException;

/** Where a build keeps its tracers and cells. It outlives a build that fails or is killed, for the next of that name to resume. */
public final class WorkFolder implements AutoCloseable {
    private final Path path;
    private final FileChannel lock;
    private volatile boolean isWorthKeeping;

    private WorkFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Takes the first folder for this name, inside the parent, that no running build holds. */
    public static WorkFolder claim(Path parent, String name) {
        try {
            for (int number = 1; ; number++) {
                Path path = Files.createDirectories(parent.resolve("build-" + digest(name) + "-" + number));
                FileChannel lock = FileChannel.open(path.resolve("lock"), CREATE, WRITE);
                // The last holder may have deleted the folder since the file was opened.
                if (tryLock(lock) && Files.exists(path.resolve("lock"))) {
                    return new WorkFolder(path, lock);
                }
                lock.close();
            }
        } catch (IOException e) {
            throw fault(parent, e);
        }
    }

    private static boolean tryLock(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    /** Returns the file for a key, which may be any text. */
    Path file(String key) {
        return path.resolve(digest(key));
    }

    private static String digest(String text) {
        return HexFormat.of().formatHex(Sha256.newDigest().digest(text.getBytes(UTF_8)), 0, 12);
    }

    GaiaselException fault(IOException e) {
        return fault(path, e);
    }

    private static GaiaselException fault(Path folder, IOException e) {
        return new GaiaselException(
                "cannot keep tracers in %s: %s; choose another folder with --work-dir"
                        .formatted(folder, IoFaults.describe(e)),
                e);
    }

    /** Says that the folder would save a later build time. */
    void keep() {
        isWorthKeeping = true;
    }

    /** Says that the map is safe, so that closing deletes the folder. */
    public void finish() {
        isWorthKeeping = false;
    }

    @Override
    public void close() {
        try (lock) {
            if (!isWorthKeeping) {
                Folders.delete(path);
            }
        } catch (IOException e) {
            throw fault(e);
        }
    }
}
