package org.gaiasel.db.embedded;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.UUID;

/**
 * Who is using a server: one locked file each. The system drops a lock however its process ends, so a file that can be
 * locked belongs to a user that was killed. Call only while holding the data folder's lock.
 */
final class ServerUsers {
    /** Closing any channel to a file drops all of a process's locks on it, so we must never probe our own. */
    private static final String OWN_PREFIX = ProcessHandle.current().pid() + "-"
            + ProcessHandle.current()
                    .info()
                    .startInstant()
                    .map(Instant::toEpochMilli)
                    .orElse(0L) + "-";

    private final Path folder;

    ServerUsers(Path folder) {
        this.folder = folder;
    }

    /** Holds the lock that marks one user. */
    record Ticket(Path file, FileChannel channel) {}

    Ticket join() throws IOException {
        Path file = Files.createDirectories(folder).resolve(OWN_PREFIX + UUID.randomUUID());
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        channel.lock();
        return new Ticket(file, channel);
    }

    void leave(Ticket ticket) throws IOException {
        Files.deleteIfExists(ticket.file());
        ticket.channel().close();
    }

    boolean isEmpty() throws IOException {
        boolean empty = true;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Files.createDirectories(folder))) {
            for (Path file : files) {
                if (isHeld(file)) {
                    empty = false;
                } else {
                    Files.delete(file);
                }
            }
        }
        return empty;
    }

    private static boolean isHeld(Path file) throws IOException {
        if (file.getFileName().toString().startsWith(OWN_PREFIX)) {
            return true;
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        }
    }
}
