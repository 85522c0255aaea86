package org.gaiasel.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Service;
import org.gaiasel.udf.SelectionFunction;

/** Rows with completeness from {@code serve} on the embedded server, beside the same query with {@code ra + dec}. */
final class EmbeddedBenchmark implements Benchmark {
    private static final String CALL = "gaiasel_completeness(ra, dec, phot_g_mean_mag)";

    @Override
    public void run(Bench bench, Report report) throws Exception {
        int rows = bench.rows(1_000_000);
        Gaiasel gaiasel = Gaiasel.in(bench.folder.resolve("embedded"));
        Path stars = bench.folder.resolve("embedded.fits");
        Path map = bench.folder.resolve("embedded-map.fits");
        gaiasel.run("simulate", "--rows", rows, "--true-map", map, stars).output();
        gaiasel.run("catalog", "load", stars, "--table", "simulated.stars").output();
        try (Service service = gaiasel.start("serve", "--map", map)) {
            SyncClient client = new SyncClient(service.tapUrl(), "votable/b2");
            String all = "SELECT source_id, ra, dec, phot_g_mean_mag, %s FROM simulated.stars";
            check(client, all.formatted(CALL), bench, rows);
            for (String query : List.of(all, "SELECT source_id, %s FROM simulated.stars")) {
                double[] times = Timing.medians(
                        2,
                        9,
                        () -> client.fetch(query.formatted(CALL)),
                        () -> client.fetch(query.formatted("ra + dec")));
                String work = "%,d rows with completeness and %s"
                        .formatted(rows, query.equals(all) ? "its arguments" : "an id alone");
                report.atMost(1.25, work, times[0], "`ra + dec` in its place", times[1]);
            }
        }
    }

    private static void check(SyncClient client, String query, Bench bench, int count) throws IOException {
        Path file = bench.folder.resolve("embedded.vot");
        try (OutputStream out = Files.newOutputStream(file)) {
            client.fetch(query, out);
        }
        SelectionFunction java = SelectionFunction.of(bench.sky.trueMap());
        int seen = 0;
        try (Rows rows = TableFile.open(file)) {
            for (; rows.next(); seen++) {
                Timing.check(
                        "completeness",
                        real(rows, 4),
                        java.completeness(real(rows, 1), real(rows, 2), real(rows, 3)),
                        1e-9);
            }
        }
        Timing.check("the number of rows", seen, count, 0);
    }

    private static double real(Rows rows, int column) {
        return ((Number) Objects.requireNonNull(rows.get(column))).doubleValue();
    }
}
