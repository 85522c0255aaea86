package org.gaiasel.bench;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gaiasel.common.Progress;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.tables.RowCopy;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.loader.simulation.SimulatedSky;
import org.gaiasel.testing.Dachs;
import org.gaiasel.testing.Service;
import org.postgresql.PGConnection;

/** Results through {@code /sync}, from a {@code serve} with a 256 MB heap, beside DaCHS and binary COPY. */
final class SyncBenchmark implements Benchmark {
    private static final TableName STREAMED = new TableName("simulated", "streamed");
    private static final String COLUMNS = "SELECT source_id, ra, dec, phot_g_mean_mag FROM simulated.streamed";
    private static final String ONE_ROW = COLUMNS.replace("SELECT", "SELECT TOP 1");
    private static final String BINARY2 = "votable/b2";

    @Override
    public void run(Bench bench, Report report) throws Exception {
        int rows = bench.rows(1_000_000);
        try (Rows stars = SourceArrays.rows(bench.sky, rows)) {
            new Catalogues(bench.database().jdbi())
                    .load(STREAMED, SimulatedSky.DESCRIPTION, stars, Progress.warningsTo(System.err::println));
        }
        SourceArrays expected = new SourceArrays(bench.sky, rows);
        try (Service service = bench.gaiasel().withJavaOptions("-Xmx256m").start("serve");
                Dachs dachs = Dachs.start(bench.folder, bench.server(), STREAMED.schema(), STREAMED.table(), Map.of());
                Connection connection = bench.database().dataSource().getConnection()) {
            fill(Database.at(dachs.databaseUri()), bench, rows);
            SyncClient ours = new SyncClient(service.tapUrl(), BINARY2);
            SyncClient theirs = new SyncClient(dachs.tapUrl(), BINARY2);
            check(ours, bench.folder.resolve("ours.vot"), expected);
            check(theirs, bench.folder.resolve("theirs.vot"), expected);

            // A service that has been up for a while has had its code compiled. DaCHS has no such stage.
            Timing.medians(3000, 1, () -> ours.fetch(ONE_ROW));
            double[] times = Timing.medians(50, 101, () -> ours.fetch(ONE_ROW), () -> theirs.fetch(ONE_ROW));
            report.fasterBy(10, "One row through /sync", times[0], "DaCHS", times[1]);

            List<SyncClient.Transfer> transfers = new ArrayList<>();
            times = Timing.medians(
                    1, 7, () -> transfers.add(ours.fetch(COLUMNS)), () -> copy(connection, COLUMNS, rows));
            String work = "%,d rows of 4 columns through /sync as BINARY2".formatted(rows);
            report.atMost(2, work, times[0], "binary COPY", times[1]);
            report.fasterBy(5, work, times[0], "DaCHS", Timing.medians(0, 3, () -> theirs.fetch(COLUMNS))[0]);
            double[] firsts = transfers.stream()
                    .mapToDouble(SyncClient.Transfer::secondsToFirstByte)
                    .sorted()
                    .toArray();
            report.atMost(0.1, "First bytes of that result", firsts[firsts.length / 2], "all of it", times[0]);
        }
    }

    static void fill(Database database, Bench bench, int size) {
        database.jdbi().useHandle(handle -> {
            try (Rows rows = SourceArrays.rows(bench.sky, size)) {
                List<String> names = rows.columns().stream().map(Column::name).toList();
                RowCopy.into(handle.getConnection(), STREAMED, names, rows);
            }
            Statements.run(handle, "VACUUM ANALYZE simulated.streamed");
        });
    }

    private static void copy(Connection connection, String select, int rows) throws Exception {
        String sql = "COPY (" + select + ") TO STDOUT (FORMAT binary)";
        Timing.check(
                sql,
                (double) connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyOut(sql, OutputStream.nullOutputStream()),
                rows,
                0);
    }

    /** The result must hold the very rows that were simulated, in any order. */
    private static void check(SyncClient client, Path file, SourceArrays expected) throws Exception {
        try (OutputStream out = Files.newOutputStream(file)) {
            client.fetch(COLUMNS, out);
        }
        long difference = 0;
        for (int i = 0; i < expected.ids.length; i++) {
            difference += Objects.hash(expected.ids[i], expected.ras[i], expected.decs[i], (float) expected.gs[i]);
        }
        try (Rows rows = TableFile.open(file)) {
            while (rows.next()) {
                difference -= Objects.hash(rows.get(0), rows.get(1), rows.get(2), rows.get(3));
            }
        }
        Timing.check("the checksum of the rows", (double) difference, 0, 0);
    }
}
