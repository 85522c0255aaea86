package org.gaiasel.e2e.faults;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import org.gaiasel.common.Folders;
import org.gaiasel.remote.ArchiveSettings;
import org.gaiasel.remote.TapClient;
import org.gaiasel.testing.EsaStandIn;

/** One program's ways to the embedded database and to the archive, on which its {@link KillPoint} sees all that passes. */
final class Wires implements AutoCloseable {
    /** A step of the database is a change of speaker, or so many bytes from the same one. */
    private static final int BYTES_IN_A_STEP = 64 << 10;

    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Home home;
    private final EsaStandIn archive;
    private volatile KillPoint point = KillPoint.never();

    Wires(Home home, String archiveTapUrl) throws IOException {
        this.home = home;
        archive = new EsaStandIn(archiveTapUrl);
        archive.onStep = () -> point.step();
        threads.execute(this::accept);
    }

    String databaseUrl() {
        return "postgresql://gaiasel:" + home.password() + "@127.0.0.1:" + entrance.getLocalPort() + "/gaiasel";
    }

    EsaStandIn archive() {
        return archive;
    }

    KillPoint watch(KillPoint next) {
        point.release();
        point = next;
        return next;
    }

    private void accept() {
        while (!entrance.isClosed()) {
            try {
                Socket client = entrance.accept();
                threads.execute(() -> connect(client));
            } catch (IOException closed) {
                // The loop ends.
            }
        }
    }

    private void connect(Socket client) {
        try (client;
                Socket server = new Socket(InetAddress.getLoopbackAddress(), home.port())) {
            AtomicReference<Socket> speaker = new AtomicReference<>();
            threads.execute(() -> pass(server, client, speaker));
            pass(client, server, speaker);
        } catch (IOException databaseIsAway) {
            // The client finds its connection closed.
        }
    }

    private void pass(Socket from, Socket to, AtomicReference<Socket> speaker) {
        byte[] buffer = new byte[BYTES_IN_A_STEP];
        try (from;
                to) {
            to.setTcpNoDelay(true);
            int sinceStep = 0;
            for (int count; (count = from.getInputStream().read(buffer)) > 0; ) {
                sinceStep += count;
                if (!from.equals(speaker.getAndSet(from)) || sinceStep >= BYTES_IN_A_STEP) {
                    sinceStep %= BYTES_IN_A_STEP;
                    point.step();
                }
                to.getOutputStream().write(buffer, 0, count);
            }
        } catch (IOException oneEndHasDied) {
            // The other end finds its connection closed.
        }
    }

    @Override
    public void close() throws IOException {
        point.release();
        entrance.close();
        threads.shutdown();
        archive.close();
        Folders.delete(TapClient.folder(ArchiveSettings.of(archive.tapUrl()), Folders.cache()));
    }
}
