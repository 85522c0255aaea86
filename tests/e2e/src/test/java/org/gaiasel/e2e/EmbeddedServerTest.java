package org.gaiasel.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.TimeUnit;
import org.gaiasel.cli.InProcess;
import org.gaiasel.db.embedded.EmbeddedServer;
import org.gaiasel.db.internal.Database;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.ReadyFolder;
import org.gaiasel.testing.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedServerTest {
    private static final String LOOKUP = "SELECT TOP 1 gaiasel_m10(45, 45) AS m FROM gaiasel.maps";

    @TempDir
    private Path folder;

    @Test
    void isDurableClosedToOthersAndAlwaysPostgresql18() throws IOException {
        Path home = folder.resolve("a folder's name");
        try (EmbeddedServer server = EmbeddedServer.open(home)) {
            assertThat(home.resolve("pgdata/PG_VERSION")).as("""
                            The embedded server must stay at PostgreSQL 18. Users' data folders were made by it, no other major
                            version can open them, and the embedded programs have neither pg_upgrade nor pg_dump. Keep
                            postgres.version in pom.xml at 18.x, or first ship a way to upgrade a folder""").hasContent("18");
            String settings = "SELECT concat_ws(' ', current_setting('fsync'), current_setting('synchronous_commit'),"
                    + " current_setting('listen_addresses'), current_setting('is_superuser'))";
            String found = Database.at(server.jdbcUrl(), server.password())
                    .jdbi()
                    .withHandle(handle ->
                            handle.select(settings).mapTo(String.class).one());
            assertThat(found).isEqualTo("on on 127.0.0.1 off");
            assertThatThrownBy(Database.at(server.jdbcUrl(), "guess").jdbi()::open)
                    .hasMessageContaining("password authentication failed");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(server.passwordFile())))
                    .isEqualTo("rw-------");
        }

        Files.writeString(home.resolve("pgdata/PG_VERSION"), "17\n");
        assertThatThrownBy(() -> EmbeddedServer.open(home)).hasMessageContaining("holds data of PostgreSQL 17");
    }

    @Test
    void isSharedStoppedByTheLastCommandAndRecoveredAfterAKill() throws IOException {
        Path home = ReadyFolder.at(folder.resolve("home"));
        Path pidFile = home.resolve("pgdata/postmaster.pid");
        Gaiasel gaiasel = Gaiasel.in(home);
        Path map = Files.writeString(folder.resolve("simulated.csv"), "order,cell,m10\n0,0,20.25\n");

        try (Service service = gaiasel.start("serve")) {
            InProcess.run("map", "load", map, "--data-dir", home).output();
            long postmaster = Long.parseLong(Files.readAllLines(pidFile).get(0));

            service.process().destroyForcibly().onExit().join();
            ProcessHandle.of(postmaster).orElseThrow().destroyForcibly();
        }

        try (Service service = gaiasel.start("serve")) {
            assertThat(Files.readString(home.resolve("postgresql.log"))).contains("automatic recovery");
            Path answer = folder.resolve("answer.csv");
            InProcess.run("query", LOOKUP, "--output", answer, "--data-dir", home)
                    .output();
            assertThat(Files.readAllLines(answer)).containsExactly("m", "20.25");
            assertThat(pidFile).exists();

            // SIGTERM stands in for Ctrl-C, which a job in the background ignores. Java runs the same hooks for both.
            service.process().destroy();
            service.process().onExit().orTimeout(2, TimeUnit.MINUTES).join();
            assertThat(service.printed())
                    .doesNotContain(
                            "Exception",
                            Files.readString(home.resolve("password")).strip());
        }
        assertThat(pidFile).doesNotExist();
        assertThat(Files.readString(home.resolve("postgresql.log"))).endsWith("database system is shut down\n");
    }
}
