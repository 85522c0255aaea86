package org.gaiasel.bench;

import java.util.Arrays;
import org.gaiasel.db.GaiaSel;
import org.gaiasel.db.internal.maps.Tiers.Choice;
import org.jdbi.v3.core.Jdbi;

/** A million positions sent in one call over JDBC, beside the same computation on a table in the server. */
final class JdbcBenchmark implements Benchmark {
    @Override
    public void run(Bench bench, Report report) throws Exception {
        int rows = bench.rows(1_000_000);
        SourceArrays sample = new SourceArrays(bench.sky, rows);
        String sum = "SELECT sum(gaiasel.completeness(ra, dec, phot_g_mean_mag)) FROM " + bench.stars(rows);
        Jdbi jdbi = bench.database().jdbi();
        GaiaSel gaia = GaiaSel.open(jdbi);
        for (Choice tier : new Choice[] {Choice.NATIVE, Choice.SQL}) {
            bench.useTier(tier);
            // Inside the callback both share one open connection.
            jdbi.useHandle(handle -> {
                double[] sums = new double[2];
                double[] times = Timing.medians(
                        3,
                        15,
                        () -> sums[0] = Arrays.stream(gaia.completeness(sample.ras, sample.decs, sample.gs))
                                .sum(),
                        () -> sums[1] = handle.select(sum).mapTo(double.class).one());
                Timing.check("the call", sums[0], sums[1], rows * 1e-9);
                String work =
                        "%,d positions in one JDBC call, %s".formatted(rows, tier == Choice.SQL ? "SQL" : "native");
                report.atMost(3, work, times[0], "a table in the server", times[1]);
            });
        }
    }
}
