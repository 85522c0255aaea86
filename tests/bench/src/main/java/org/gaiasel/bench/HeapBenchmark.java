package org.gaiasel.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Service;

/** Loading and streaming far more rows than fit in the heap, beside a tenth as many. */
final class HeapBenchmark implements Benchmark {
    private static final String TABLE = "simulated.large";
    private static final String ALL = "SELECT source_id, ra, dec, phot_g_mean_mag FROM " + TABLE;
    private static final int COPIES = 10;

    @Override
    public void run(Bench bench, Report report) throws Exception {
        int rows = bench.rows(5_000_000);
        Gaiasel gaiasel = bench.gaiasel().withJavaOptions("-Xmx256m");
        Path file = bench.folder.resolve("large.csv");
        gaiasel.run("simulate", "--rows", rows, file).output();
        double loading = Timing.once(
                () -> gaiasel.run("catalog", "load", file, "--table", TABLE).output());
        Files.delete(file);
        String count =
                gaiasel.run("query", "SELECT COUNT(*) AS n FROM " + TABLE).output();
        Timing.check(
                "the number of rows loaded",
                Double.parseDouble(count.substring(1).strip()),
                rows,
                0);
        report.figure("`catalog load` of %,d rows of CSV in a 256 MB heap".formatted(rows), Report.time(loading));

        try (Service service = gaiasel.start("serve")) {
            SyncClient client = new SyncClient(service.tapUrl(), "votable");
            SyncClient.Transfer once = client.fetch(ALL);
            SyncClient.Transfer large =
                    client.fetch(ALL + ", (SELECT TOP " + COPIES + " hpx FROM gaiasel.m10_hpx7) AS copies");
            Timing.check("the size of the large result", (double) large.bytes() / once.bytes(), COPIES, 0.01);
            report.beside(
                    "%,d rows through /sync in a 256 MB heap".formatted(COPIES * rows),
                    large.seconds(),
                    "%,d rows".formatted(rows),
                    once.seconds());
        }
        gaiasel.run("catalog", "drop", TABLE).output();
    }
}
