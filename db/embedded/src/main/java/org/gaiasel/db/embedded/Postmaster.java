package org.gaiasel.db.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.gaiasel.common.ProcessMemory;
import org.gaiasel.udf.GaiaselException;

/** The server process of a data folder. Call only while holding the folder's lock. */
final class Postmaster {
    /** Recovery after a crash in the middle of a large load can take minutes. */
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private static final Duration PAUSE = Duration.ofMillis(100);
    private static final int START_ATTEMPTS = 100;
    private static final long LARGEST_LOG_BYTES = 10 << 20;

    private final DataFolder folder;
    private final Programs programs;

    /** What {@code postmaster.pid} says of a server that is alive. */
    private record Running(int port, boolean isReady) {}

    private Postmaster(DataFolder folder, Programs programs) {
        this.folder = folder;
        this.programs = programs;
    }

    static Postmaster of(DataFolder folder) throws IOException {
        if (Files.isDirectory(folder.cluster())) {
            requireOurVersion(folder);
            return new Postmaster(folder, Programs.forFolder(folder));
        }
        Programs programs = Programs.forFolder(folder);
        NewCluster.create(folder, programs);
        return new Postmaster(folder, programs);
    }

    private static void requireOurVersion(DataFolder folder) throws IOException {
        String version =
                Files.readString(folder.cluster().resolve("PG_VERSION")).strip();
        if (!version.equals(Binaries.MAJOR_VERSION)) {
            throw new GaiaselException(
                    "%s holds data of PostgreSQL %s, and this gaiasel embeds PostgreSQL %s; open it with the gaiasel that made it. Nothing was changed"
                            .formatted(folder.root(), version, Binaries.MAJOR_VERSION));
        }
    }

    ProcessMemory processMemory() {
        return new BackendMemory(folder, programs);
    }

    boolean isAlive() throws IOException {
        return running().isPresent();
    }

    /** Returns the port of the server, once it takes connections. Users that are still there know only the last port. */
    int ensureRunning(boolean hasUsers) throws IOException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        int attempts = 0;
        while (System.nanoTime() < deadline) {
            Optional<Running> server = running();
            if (server.isPresent() && server.get().isReady()) {
                return server.get().port();
            }
            if (server.isEmpty()) {
                Optional<String> complaint = start(hasUsers);
                if (complaint.isEmpty()) {
                    continue;
                }
                if (!willPass(complaint.get()) || ++attempts == START_ATTEMPTS) {
                    throw new GaiaselException(
                            "the embedded PostgreSQL did not start:\n" + complaint.get() + folder.remarkIfFull());
                }
                Orphans.endWorkers(folder);
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        throw new GaiaselException("the embedded PostgreSQL is still not ready; see " + folder.log());
    }

    void stop() throws IOException {
        if (running().isPresent()) {
            Programs.Outcome outcome = control("stop", "--mode=fast");
            if (!outcome.succeeded() && running().isPresent()) {
                throw new IOException(outcome.output());
            }
        } else {
            Orphans.endWorkers(folder);
        }
    }

    /** Returns what the server complained of, if it did not start. */
    private Optional<String> start(boolean hasUsers) throws IOException {
        // No server owns this file, but PostgreSQL would trust it if its process id had passed to another program.
        Files.deleteIfExists(folder.pidFile());
        if (logSize() > LARGEST_LOG_BYTES) {
            Files.move(folder.log(), Path.of(folder.log() + ".old"), StandardCopyOption.REPLACE_EXISTING);
        }
        long logStart = logSize();
        OptionalInt lastPort = lastPort();
        int port = hasUsers && lastPort.isPresent() ? lastPort.getAsInt() : freePortLike(lastPort);
        if (!lastPort.equals(OptionalInt.of(port))) {
            Files.writeString(folder.portFile(), port + "\n");
        }
        // Given here, these win over whatever the configuration file says.
        String options = "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories='' -c fsync=on";
        Programs.Outcome outcome = control("start", "--log=" + folder.log(), "--options=" + options);
        if (outcome.succeeded()) {
            return Optional.empty();
        }
        return Optional.of(logSize() > logStart ? logFrom(logStart) : outcome.output());
    }

    /** A killed server's workers take a moment to notice, and another program can take a port before we do. */
    private static boolean willPass(String complaint) {
        return complaint.contains("is still in use") || complaint.contains("could not bind");
    }

    private Programs.Outcome control(String... arguments) throws IOException {
        List<String> common = List.of("--pgdata=" + folder.cluster(), "--wait", "--timeout=" + PATIENCE.toSeconds());
        return programs.run(
                "pg_ctl",
                "",
                Stream.concat(common.stream(), Stream.of(arguments)).toList());
    }

    private Optional<Running> running() throws IOException {
        List<String> lines;
        try {
            lines = Files.readAllLines(folder.pidFile());
        } catch (NoSuchFileException stopped) {
            return Optional.empty();
        }
        // The lines are: process id, directory, start time, port, socket, address, shared memory, state.
        if (lines.size() < 4 || !isOurServer(Long.parseLong(lines.get(0)))) {
            return Optional.empty();
        }
        boolean isReady = lines.size() >= 8 && lines.get(7).strip().equals("ready");
        return Optional.of(new Running(Integer.parseInt(lines.get(3)), isReady));
    }

    /** After a reboot the id may be another program's, even another server's, and a copied folder names the original's. */
    private boolean isOurServer(long pid) throws IOException {
        Optional<ProcessHandle> process = ProcessHandle.of(pid);
        if (process.isEmpty()) {
            return false;
        }
        if (!Files.isDirectory(Path.of("/proc/self"))) {
            return process.get().info().command().orElse("").endsWith("postgres");
        }
        try {
            return Files.isSameFile(Path.of("/proc/" + pid + "/cwd"), folder.cluster());
        } catch (NoSuchFileException dead) {
            return false;
        } catch (AccessDeniedException anotherUsers) {
            return process.get()
                    .info()
                    .commandLine()
                    .orElse("")
                    .contains(folder.cluster().toString());
        }
    }

    private OptionalInt lastPort() {
        try {
            return OptionalInt.of(
                    Integer.parseInt(Files.readString(folder.portFile()).strip()));
        } catch (IOException | NumberFormatException none) {
            return OptionalInt.empty();
        }
    }

    /** Keeps the last port if it is free, so that a saved JDBC URL goes on working. */
    private static int freePortLike(OptionalInt last) throws IOException {
        try {
            return freePort(last.orElse(0));
        } catch (IOException | IllegalArgumentException taken) {
            return freePort(0);
        }
    }

    private static int freePort(int wanted) throws IOException {
        try (ServerSocket socket = new ServerSocket(wanted, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private long logSize() throws IOException {
        return Files.exists(folder.log()) ? Files.size(folder.log()) : 0;
    }

    private String logFrom(long offset) throws IOException {
        try (InputStream in = Files.newInputStream(folder.log())) {
            in.skipNBytes(offset);
            return new String(in.readAllBytes(), UTF_8).strip();
        }
    }
}
