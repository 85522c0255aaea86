package org.gaiasel.e2e.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gaiasel.e2e.faults.Await;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.ScratchServer;

/** PgBouncer in transaction mode on loopback. It gives successive transactions different sessions. */
record Bouncer(Process process, int port) implements AutoCloseable {
    private static final String SETTINGS = """
            [databases]
            * = host=127.0.0.1 port=%d
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = %d
            unix_socket_dir =
            auth_type = trust
            auth_file = %s
            pool_mode = transaction
            default_pool_size = %d
            server_round_robin = 1
            """;

    static Bouncer start(ScratchServer server, Path folder, int sessions) throws IOException {
        int port = ScratchServer.freePort();
        Path users = Files.writeString(folder.resolve("users.txt"), "\"keeper\" \"\"\n\"reader\" \"\"\n");
        Path settings = Files.writeString(
                folder.resolve("pgbouncer.ini"), SETTINGS.formatted(server.port(), port, users, sessions));
        // Like PostgreSQL it must pass for an ordinary user.
        List<String> command =
                new ArrayList<>(new UnixSystem().getUid() == 0 ? List.of("unshare", "--user") : List.of());
        command.addAll(List.of(Outside.file(Path.of("/usr/sbin/pgbouncer")).toString(), settings.toString()));
        Path log = folder.resolve("pgbouncer.log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Await.until(
                "PgBouncer", () -> !process.isAlive() || contentOf(log.toFile()).contains("process up"));
        assertThat(process.isAlive()).as(() -> contentOf(log.toFile())).isTrue();
        return new Bouncer(process, port);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
