package org.gaiasel.tap.uws;

import java.io.File;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.gaiasel.tap.query.TapFault;

/**
 * Keeps a folder within its size. What this process writes is counted at once. What is deleted, or written by another
 * process, shows when the folder is measured, which is always done before anything is refused.
 */
final class DiskQuota {
    private final Path folder;
    private final long mostBytes;
    private final AtomicLong used = new AtomicLong();

    DiskQuota(Path folder, long mostBytes) {
        this.folder = folder;
        this.mostBytes = mostBytes;
    }

    /** Counts bytes that are about to be written, or refuses them. */
    void take(long bytes) {
        if (used.addAndGet(bytes) > mostBytes) {
            takeIfMeasuredFree(bytes);
        }
    }

    synchronized void measure() {
        used.set(sizeOf(folder.toFile()));
    }

    private synchronized void takeIfMeasuredFree(long bytes) {
        measure();
        if (used.get() + bytes > mostBytes) {
            throw new TapFault(
                    TapFault.Kind.UNAVAILABLE,
                    "uploads and results would fill more than the service's limit of %d bytes; delete the jobs that you no longer need, or try again later"
                            .formatted(mostBytes));
        }
        used.addAndGet(bytes);
    }

    /** Unlike a walk by {@code Files}, this takes no offence at a file that is deleted meanwhile. */
    private static long sizeOf(File file) {
        File[] entries = file.listFiles();
        return entries == null
                ? file.length()
                : Stream.of(entries).mapToLong(DiskQuota::sizeOf).sum();
    }
}
