package org.gaiasel.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.gaiasel.common.Folders;

/**
 * Where one client keeps its downloads and notes its jobs at an archive. A lock shows that its process lives, so that
 * the next client can clear up after one that was killed.
 */
final class WorkArea implements Closeable {
    private static final String JOB = ".job";
    /** Closing any channel of a file gives up all of a process's locks on it, so our own are never tried. */
    private static final Set<Path> OURS = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel lock;

    WorkArea(Path parent) throws IOException {
        synchronized (OURS) {
            folder = Files.createTempDirectory(Files.createDirectories(parent).toRealPath(), "run-");
            OURS.add(folder);
        }
        // The file has its name only once it is locked.
        lock = FileChannel.open(folder.resolve("new"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        lock.lock();
        Files.move(folder.resolve("new"), folder.resolve("lock"));
    }

    /** Returns a file that does not exist yet, in a folder of its own. */
    Path newFile(String name) throws IOException {
        return Files.createTempDirectory(folder, "file-").resolve(name);
    }

    /** A kill must not leave half an address, which the next client could neither delete nor forget. */
    void note(String jobUrl) throws IOException {
        Path unfinished = Files.writeString(Files.createTempFile(folder, "note-", ""), jobUrl);
        Files.move(unfinished, noteOf(jobUrl), StandardCopyOption.ATOMIC_MOVE);
    }

    void forget(String jobUrl) throws IOException {
        Files.deleteIfExists(noteOf(jobUrl));
    }

    /** Deletes what killed processes left, and takes over the notes of their jobs, which it returns. */
    List<String> inherit() throws IOException {
        List<String> jobs = new ArrayList<>();
        synchronized (OURS) {
            for (Path other : list(Objects.requireNonNull(folder.getParent()))) {
                if (OURS.contains(other) || !Files.exists(other.resolve("lock"))) {
                    continue;
                }
                try (FileChannel theirs = FileChannel.open(other.resolve("lock"), StandardOpenOption.WRITE)) {
                    if (theirs.tryLock() != null) {
                        for (Path note : notesIn(other)) {
                            jobs.add(Files.readString(note));
                            note(Files.readString(note));
                        }
                        Folders.delete(other);
                    }
                } catch (NoSuchFileException e) {
                    // Another client was quicker.
                }
            }
        }
        return jobs;
    }

    /** The notes of jobs that could not be deleted stay for the next client. */
    @Override
    public void close() throws IOException {
        try (lock) {
            if (Files.exists(folder) && !notesIn(folder).isEmpty()) {
                for (Path inner :
                        list(folder).stream().filter(Files::isDirectory).toList()) {
                    Folders.delete(inner);
                }
            } else {
                Folders.delete(folder);
            }
        } finally {
            OURS.remove(folder);
        }
    }

    private Path noteOf(String jobUrl) {
        return folder.resolve(UUID.nameUUIDFromBytes(jobUrl.getBytes(UTF_8)) + JOB);
    }

    private static List<Path> notesIn(Path run) throws IOException {
        return list(run).stream().filter(file -> file.toString().endsWith(JOB)).toList();
    }

    private static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.toList();
        }
    }
}
