package org.gaiasel.db.embedded;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.gaiasel.common.IoFaults;
import org.gaiasel.common.ProcessMemory;
import org.gaiasel.udf.GaiaselException;

/**
 * One use of the PostgreSQL server in a data folder. The first user starts the server, later ones join it, from any
 * process, and the last to close stops it. A server whose users were killed is joined, and then stopped, by the next.
 */
public final class EmbeddedServer implements AutoCloseable {
    /** The role that owns the database. It is no superuser, so the default set-up is the one that an archive gets. */
    public static final String USER = "gaiasel";

    /** A process cannot wait for a file lock that it holds itself, so its threads take turns here first. */
    private static final Object TURN = new Object();

    private final DataFolder folder;
    private final Postmaster postmaster;
    private final ServerUsers.Ticket ticket;
    private final int port;
    private final String password;
    private boolean isClosed;

    private EmbeddedServer(DataFolder folder) throws IOException {
        this.folder = folder;
        this.postmaster = Postmaster.of(folder);
        ServerUsers users = new ServerUsers(folder.users());
        this.port = postmaster.ensureRunning(!users.isEmpty());
        this.password = folder.password();
        this.ticket = users.join();
    }

    /** Starts or joins the server in a folder, and creates both if they do not exist. */
    public static EmbeddedServer open(Path dataDir) {
        DataFolder folder = new DataFolder(dataDir.toAbsolutePath().normalize());
        synchronized (TURN) {
            try (FileChannel lockFile = lockFile(folder.created());
                    FileLock ignored = lockFile.lock()) {
                return new EmbeddedServer(folder);
            } catch (IOException e) {
                throw unusable(folder, e);
            }
        }
    }

    /** Returns the URL of the database, without the password. The port stays the same from run to run while it is free. */
    public String jdbcUrl() {
        return urlFor(USER);
    }

    public String superuserUrl() {
        return urlFor("postgres");
    }

    private String urlFor(String role) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/gaiasel?user=" + role;
    }

    /** Its methods fail on any system but Linux. */
    public ProcessMemory processMemory() {
        return postmaster.processMemory();
    }

    public int port() {
        return port;
    }

    /** Returns the password of both {@link #USER} and the superuser, {@code postgres}. */
    public String password() {
        return password;
    }

    public Path passwordFile() {
        return folder.passwordFile();
    }

    /** Starts the server again if it has died, and returns whether it had. */
    boolean revive() {
        synchronized (TURN) {
            try {
                if (isClosed || postmaster.isAlive()) {
                    return false;
                }
                try (FileChannel lockFile = lockFile(folder);
                        FileLock ignored = lockFile.lock()) {
                    postmaster.ensureRunning(true);
                    return true;
                }
            } catch (IOException e) {
                throw unusable(folder, e);
            }
        }
    }

    @Override
    public void close() {
        synchronized (TURN) {
            isClosed = true;
            try (FileChannel lockFile = lockFile(folder);
                    FileLock ignored = lockFile.lock()) {
                ServerUsers users = new ServerUsers(folder.users());
                users.leave(ticket);
                if (users.isEmpty()) {
                    postmaster.stop();
                }
            } catch (IOException e) {
                throw new GaiaselException(
                        "cannot stop the PostgreSQL in " + folder.root() + ": " + IoFaults.describe(e), e);
            }
        }
    }

    private static GaiaselException unusable(DataFolder folder, IOException e) {
        return new GaiaselException("cannot use the data folder " + folder.root() + ": " + IoFaults.describe(e), e);
    }

    private static FileChannel lockFile(DataFolder folder) throws IOException {
        return FileChannel.open(folder.lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }
}
