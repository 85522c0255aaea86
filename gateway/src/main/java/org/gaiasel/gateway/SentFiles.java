package org.gaiasel.gateway;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.gaiasel.common.Folders;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.output.TableWriter;
import org.gaiasel.gateway.plan.SentMap;
import org.gaiasel.gateway.plan.SentRows;
import org.gaiasel.gateway.plan.SentTable;
import org.gaiasel.remote.ArchiveCapabilities;
import org.gaiasel.remote.TapClient;

/** The uploads of one attempt, as VOTables within the archive's limits. Closing this deletes them. */
final class SentFiles implements Closeable {
    private final TapClient client;
    private final ArchiveCapabilities limits;
    private final LocalSide local;
    private final StagedTables tables;
    private final List<Path> files = new ArrayList<>();

    SentFiles(TapClient client, ArchiveCapabilities limits, LocalSide local, StagedTables tables) {
        this.client = client;
        this.limits = limits;
        this.local = local;
        this.tables = tables;
    }

    Path write(SentTable table) throws IOException, SQLException {
        Path file = client.newFile("upload.vot");
        files.add(file);
        long count = 0;
        try (Rows rows = table instanceof SentMap map
                        ? MapRows.of(local.handle(), map)
                        : local.rows(tables.translate(((SentRows) table).query()));
                OutputStream out = Files.newOutputStream(file);
                TableWriter writer = OutputFormat.VOTABLE.open(bare(rows.columns()), Heading.of(table.name()), out)) {
            // Rows past the limit are only counted, since a local query must be read to its end.
            for (boolean fits = true; rows.next(); count++) {
                fits = fits && (count % 10_000 != 0 || fits(file, count));
                if (fits) {
                    writer.write(rows);
                }
            }
            writer.finish();
        }
        if (!fits(file, count)) {
            String what =
                    table instanceof SentMap map ? "the map " + map.orders().map() : "the local side of the join";
            String limit =
                    count > limits.uploadRows() ? limits.uploadRows() + " rows" : limits.uploadBytes() + " bytes";
            throw new Staging.GivenUp(
                    String.format(
                            Locale.ROOT,
                            "%s has %,d rows, and the archive %s takes uploads of at most %s; %s",
                            what,
                            count,
                            client.url(),
                            limit,
                            table instanceof SentMap
                                    ? "use a coarser map"
                                    : "select fewer, or add a cone on the archive's table"),
                    null);
        }
        return file;
    }

    private boolean fits(Path file, long rows) throws IOException {
        return rows <= limits.uploadRows() && Files.size(file) <= limits.uploadBytes();
    }

    /** The archive needs no more than names and types, and might act on more. */
    private static List<Column> bare(List<Column> columns) {
        return columns.stream()
                .map(column -> Column.of(column.name(), column.type()).shaped(column.arraysize(), column.xtype()))
                .toList();
    }

    @Override
    public void close() throws IOException {
        for (Path file : files) {
            Folders.delete(Objects.requireNonNull(file.getParent()));
        }
    }
}
