package org.gaiasel.e2e.tap;

import java.io.IOException;
import java.io.StringReader;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.UnaryOperator;
import org.gaiasel.db.internal.Database;
import org.gaiasel.testing.Dachs;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.ScratchInstallation;
import org.gaiasel.testing.ScratchServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.PGConnection;

/** Another archive's TAP service. It is slow to start, so all that needs it is here. */
class DachsTest {
    @TempDir
    static Path folder;

    static ScratchServer server;

    static Dachs dachs;

    @BeforeAll
    static void start() throws IOException, InterruptedException, SQLException {
        Outside.program("dachs");
        server = ScratchInstallation.in(folder, ScratchInstallation.Build.OPTIMISED)
                .start("fsync = off");
        dachs = Dachs.start(folder, server, "gaiadr3", "gaia_source", DeclarationsProof.declare(folder));
        try (Connection connection =
                Database.at(dachs.databaseUri()).dataSource().getConnection()) {
            connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn(
                            "COPY gaiadr3.gaia_source FROM STDIN (FORMAT csv, HEADER)",
                            new StringReader(UploadProof.sources()));
        }
    }

    @AfterAll
    static void stop() {
        try (ScratchServer last = server;
                Dachs first = dachs) {
            // Either is null if it did not start.
        }
    }

    @Test
    void ourDeclarationsServePyvoSyncAndAsync() throws IOException, URISyntaxException {
        DeclarationsProof.check(dachs, folder);
    }

    @Test
    void theQueryForAnUploadedMapRunsUnchanged() throws IOException {
        UploadProof.check(dachs.tapUrl(), UnaryOperator.identity(), folder);
    }
}
