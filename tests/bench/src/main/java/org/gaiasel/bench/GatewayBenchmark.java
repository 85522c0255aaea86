package org.gaiasel.bench;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Rows;
import org.gaiasel.db.internal.Database;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.testing.Dachs;
import org.gaiasel.testing.EsaStandIn;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Service;
import org.gaiasel.udf.SelectionFunction;

/** Queries through a gateway with a 256 MB heap, beside the same straight from the DaCHS that is its archive. */
final class GatewayBenchmark implements Benchmark {
    private static final String TABLE = "simulated.streamed";
    private static final String COLUMNS = "SELECT source_id, ra, dec, phot_g_mean_mag";
    private static final String COMPLETENESS = ", gaiasel_completeness(ra, dec, phot_g_mean_mag) AS s";
    private static final String FROM = " FROM " + TABLE;
    private static final String BINARY2 = "votable/b2";
    private static final String WEIGHTS = "SELECT gaia_healpix_index(5, source_id) AS hpx5,"
            + " SUM(1 / GREATEST(gaiasel_completeness_by_id(source_id, phot_g_mean_mag), 0.1)) AS n" + FROM
            + " GROUP BY hpx5";

    @Override
    public void run(Bench bench, Report report) throws Exception {
        Gaiasel gaiasel = bench.gaiasel()
                .withJavaOptions("-Xmx256m")
                .with("GAIASEL_CACHE", bench.folder.resolve("cache").toString());
        Path folder = Files.createDirectories(bench.folder.resolve("archive"));
        try (Dachs dachs = Dachs.start(folder, bench.server(), "simulated", "streamed", Map.of())) {
            int rows = bench.rows(1_000_000);
            SyncBenchmark.fill(Database.at(dachs.databaseUri()), bench, rows);
            try (Service service = gaiasel.start("serve", "--archive", dachs.tapUrl())) {
                timeRows(
                        bench,
                        report,
                        new SyncClient(service.tapUrl(), BINARY2),
                        new SyncClient(dachs.tapUrl(), BINARY2),
                        rows);
            }
            rows = bench.rows(5_000_000);
            Database.at(dachs.databaseUri()).jdbi().useHandle(handle -> handle.execute("TRUNCATE " + TABLE));
            SyncBenchmark.fill(Database.at(dachs.databaseUri()), bench, rows);
            try (CountingRelay relay =
                            new CountingRelay(URI.create(dachs.tapUrl()).getPort());
                    Service service =
                            gaiasel.start("serve", "--archive", "http://127.0.0.1:" + relay.port() + "/tap")) {
                countBytes(bench, report, new SyncClient(service.tapUrl(), BINARY2), relay, rows);
            }
            timeStart(report, gaiasel, dachs.tapUrl());
        }
    }

    private static void timeRows(Bench bench, Report report, SyncClient ours, SyncClient theirs, int rows)
            throws Exception {
        SourceArrays stars = new SourceArrays(bench.sky, rows);
        SelectionFunction function = SelectionFunction.of(bench.sky.trueMap());
        double sum = IntStream.range(0, rows)
                .mapToDouble(i -> function.completeness(stars.ras[i], stars.decs[i], (float) stars.gs[i]))
                .sum();
        Timing.check(
                "the sum of completeness",
                sumOfLastColumn(bench, ours, COLUMNS + COMPLETENESS + FROM),
                sum,
                1e-9 * sum);
        double[] times = Timing.medians(
                0, 3, () -> ours.fetch(COLUMNS + COMPLETENESS + FROM), () -> theirs.fetch(COLUMNS + FROM));
        report.atMost(
                1.25, "%,d rows plus completeness, split".formatted(rows), times[0], "the rows from DaCHS", times[1]);

        String one = COLUMNS.replace("SELECT", "SELECT TOP 1");
        times = Timing.medians(
                300,
                101,
                () -> ours.fetch(one + FROM),
                () -> ours.fetch(one + COMPLETENESS + FROM),
                () -> theirs.fetch(one + FROM));
        report.atMost(1.5, "One row, forward", times[0], "DaCHS", times[2]);
        report.atMost(1.5, "One row, split", times[1], "DaCHS", times[2]);
    }

    private static void countBytes(Bench bench, Report report, SyncClient ours, CountingRelay relay, int rows)
            throws Exception {
        SourceArrays stars = new SourceArrays(bench.sky, rows);
        SelectionFunction function = SelectionFunction.of(bench.sky.trueMap());
        double sum = IntStream.range(0, rows)
                .mapToDouble(i -> 1 / Math.max(0.1, function.completenessById(stars.ids[i], (float) stars.gs[i])))
                .sum();
        relay.reset();
        double seconds = Timing.once(
                () -> Timing.check("the sum of weights", sumOfLastColumn(bench, ours, WEIGHTS), sum, 1e-9 * sum));
        report.figure(
                "A sum of 1/S by order-5 cell over %,d rows, ship".formatted(rows),
                "%.1f MB up, %.2f MB down, %s"
                        .formatted(relay.bytesUp() / 1e6, relay.bytesDown() / 1e6, Report.time(seconds)));
    }

    private static void timeStart(Report report, Gaiasel gaiasel, String backend) throws Exception {
        String columns = IntStream.range(0, 50)
                .mapToObj(i ->
                        "<column><name>c%d</name><description>What column %1$d holds</description><unit>mag</unit><ucd>phot.mag</ucd><dataType>float</dataType></column>"
                                .formatted(i))
                .collect(joining());
        try (EsaStandIn archive = new EsaStandIn(backend)) {
            archive.tables = IntStream.range(0, 1000)
                    .mapToObj(i -> "<table><name>simulated.t" + i + "</name>" + columns + "</table>")
                    .collect(joining("", "<tableset><schema><name>simulated</name>", "</schema></tableset>"));
            List<Double> with = new ArrayList<>();
            List<Double> without = new ArrayList<>();
            for (int round = 0; round <= 7; round++) {
                with.add(secondsToStart(gaiasel, "serve", "--archive", archive.tapUrl()));
                without.add(secondsToStart(gaiasel, "serve"));
            }
            report.atMost(
                    1.2,
                    "Start of serve with 1,000 tables listed on disk",
                    medianAfterFirst(with),
                    "with no archive",
                    medianAfterFirst(without));
        }
    }

    private static double secondsToStart(Gaiasel gaiasel, Object... arguments) {
        long start = System.nanoTime();
        try (Service service = gaiasel.start(arguments)) {
            return (System.nanoTime() - start) / 1e9;
        }
    }

    private static double medianAfterFirst(List<Double> times) {
        return times.stream().skip(1).sorted().toList().get(times.size() / 2 - 1);
    }

    private static double sumOfLastColumn(Bench bench, SyncClient client, String adql) throws IOException {
        Path file = bench.folder.resolve("gateway.vot");
        try (OutputStream out = Files.newOutputStream(file)) {
            client.fetch(adql, out);
        }
        double sum = 0;
        try (Rows rows = TableFile.open(file)) {
            for (int last = rows.columns().size() - 1; rows.next(); ) {
                sum += (Double) Objects.requireNonNull(rows.get(last));
            }
        }
        return sum;
    }
}
