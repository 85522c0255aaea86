package org.gaiasel.tap;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.gaiasel.db.internal.Database;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.gateway.Gateway;
import org.gaiasel.tap.query.Cancellation;
import org.gaiasel.tap.query.Channel;
import org.gaiasel.tap.query.Connections;
import org.gaiasel.tap.query.Explanation;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.query.Outcome;
import org.gaiasel.tap.query.QueryRequest;
import org.gaiasel.tap.query.QueryRunner;
import org.gaiasel.tap.query.TapFault;
import org.gaiasel.tap.upload.UploadFolder;
import org.gaiasel.tap.upload.UploadHosts;

/** Queries with no server, and so with no limit on time. Closing this, from any thread, cancels the one that runs. */
public final class LocalQuery implements AutoCloseable {
    private final Connections connections;
    private final QueryRunner runner;
    private final Cancellation cancellation = new Cancellation();

    public LocalQuery(Database database) {
        this(database, Optional.empty());
    }

    /** The gateway is the caller's to close, after this. */
    public LocalQuery(Database database, Optional<Gateway> gateway) {
        connections = new Connections(database, 1);
        runner = new QueryRunner(connections, Limits.DEFAULT, UploadHosts.NONE, gateway);
    }

    public Outcome run(String adql, OutputFormat format, long maxRows, OutputStream out) throws IOException {
        QueryRequest request = new QueryRequest(adql, format, format.mimeType(), false, maxRows, List.of());
        return runner.run(request, UploadFolder.NONE, Duration.ZERO, cancellation, Channel.COMMAND, () -> out);
    }

    public Explanation explain(String adql) {
        return runner.explain(adql, cancellation);
    }

    @Override
    public void close() {
        cancellation.cancelAndWait(TapFault.badRequest("interrupted"));
        connections.close();
    }
}
