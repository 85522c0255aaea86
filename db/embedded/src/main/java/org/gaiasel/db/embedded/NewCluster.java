package org.gaiasel.db.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.gaiasel.common.Folders;
import org.gaiasel.udf.GaiaselException;

/** Makes a data folder's cluster, role and database: all of them or, if it is cut short, none. */
final class NewCluster {
    private static final String SETTINGS = """

            # gaiasel's defaults, for bulk loads and long scans on a workstation. Change them as you like.
            shared_buffers = 256MB
            work_mem = 32MB
            maintenance_work_mem = 256MB
            random_page_cost = 1.1
            jit = off
            timezone = 'UTC'
            # The default would put a user's own tables in the schema named after the role, which is ours.
            search_path = public
            # Without replicas, rows copied into a new table need not be written twice.
            wal_level = minimal
            max_wal_senders = 0
            max_wal_size = 2GB
            log_checkpoints = off
            """;

    private NewCluster() {}

    static void create(DataFolder folder, Programs programs) throws IOException {
        Path cluster = folder.unfinishedCluster();
        Orphans.awaitCreation(folder);
        Folders.delete(cluster);
        folder.generatePassword();
        programs.handOver(folder.passwordFile());

        require(programs.run(
                "initdb",
                "",
                List.of(
                        "--pgdata=" + cluster,
                        "--username=postgres",
                        "--pwfile=" + folder.passwordFile(),
                        "--auth=scram-sha-256",
                        "--encoding=UTF8",
                        // The built-in locale sorts alike on every system, so that indexes survive an upgrade of the C
                        // library.
                        "--locale=C",
                        "--locale-provider=builtin",
                        "--builtin-locale=C.UTF-8")));
        Files.writeString(cluster.resolve("postgresql.conf"), SETTINGS, StandardOpenOption.APPEND);

        String statements = "CREATE ROLE %1$s LOGIN PASSWORD '%2$s'\nCREATE DATABASE gaiasel OWNER %1$s\n"
                .formatted(EmbeddedServer.USER, folder.password());
        require(programs.run(
                "postgres",
                statements,
                List.of(
                        "--single",
                        "-D",
                        cluster.toString(),
                        "--exit_on_error=on",
                        // Slow hashing protects a password that can be guessed. This one has 192 random bits.
                        "--scram_iterations=1",
                        "--log_min_error_statement=panic",
                        "postgres")));

        Files.move(cluster, folder.cluster(), StandardCopyOption.ATOMIC_MOVE);
    }

    private static void require(Programs.Outcome outcome) {
        if (!outcome.succeeded()) {
            throw new GaiaselException("cannot create the embedded PostgreSQL:\n" + outcome.output());
        }
    }
}
