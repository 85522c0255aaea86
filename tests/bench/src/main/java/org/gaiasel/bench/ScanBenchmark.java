package org.gaiasel.bench;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.maps.Tiers.Choice;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.SelectionFunction;
import org.jdbi.v3.core.Handle;

/** The cost a row of each function in each tier, beside a scan that sums the same columns. */
final class ScanBenchmark implements Benchmark {
    private static final int ROUNDS = 7;

    private enum Call {
        BY_ID("completeness_by_id", "source_id, phot_g_mean_mag"),
        BY_POSITION("completeness", "ra, dec, phot_g_mean_mag");

        final String function;
        final String columns;

        Call(String function, String columns) {
            this.function = function;
            this.columns = columns;
        }
    }

    /** A sum over the first rows of the sample, with the answer that Java gives. */
    private record Scan(Call call, String map, String table, int rows, double expected) {
        void run(Handle handle) {
            String sql = "SELECT sum(gaiasel.%s(%s, '%s')) FROM %s".formatted(call.function, call.columns, map, table);
            Timing.check(sql, handle.select(sql).mapTo(double.class).one(), expected, rows * 1e-9);
        }

        void runBare(Handle handle) {
            Statements.run(handle, "SELECT sum(" + call.columns.replace(", ", "), sum(") + ") FROM " + table);
        }
    }

    @Override
    public void run(Bench bench, Report report) throws Exception {
        int rows = bench.rows(10_000_000);
        SourceArrays sample = new SourceArrays(bench.sky, rows);
        M10Map fine = bench.sky.fineTrueMap();
        bench.store("fine", fine);
        for (Choice tier : new Choice[] {Choice.NATIVE, Choice.SQL}) {
            bench.useTier(tier);
            boolean isNative = tier == Choice.NATIVE;
            for (Call call : Call.values()) {
                String work = "`" + call.function + "`, " + (isNative ? "native" : "SQL");
                double target = call == Call.BY_ID ? (isNative ? 1.7 : 5) : (isNative ? 2.2 : 12);
                Scan scan = scan(bench, sample, call, "order7", bench.sky.trueMap(), rows);
                compare(bench, report, target, work, scan);
                compare(
                        bench,
                        report,
                        target,
                        work + ", a tenth of the rows",
                        scan(bench, sample, call, "order7", bench.sky.trueMap(), rows / 10));
                compare(
                        bench,
                        report,
                        isNative ? 4 : 25,
                        work + ", large map",
                        scan(bench, sample, call, "fine", fine, rows));
                if (call == Call.BY_POSITION) {
                    compareWorkers(bench, report, work, scan);
                }
            }
        }
    }

    private static Scan scan(Bench bench, SourceArrays s, Call call, String name, M10Map map, int rows)
            throws Exception {
        SelectionFunction java = SelectionFunction.of(map);
        IntToDoubleFunction value = call == Call.BY_ID
                ? i -> java.completenessById(s.ids[i], s.gs[i])
                : i -> java.completeness(s.ras[i], s.decs[i], s.gs[i]);
        return new Scan(
                call,
                name,
                bench.stars(rows),
                rows,
                IntStream.range(0, rows).mapToDouble(value).sum());
    }

    private static void compare(Bench bench, Report report, double target, String work, Scan scan) throws Exception {
        try (Handle handle = bench.database().jdbi().open()) {
            double[] times = Timing.bests(ROUNDS, () -> scan.run(handle), () -> scan.runBare(handle));
            report.atMost(target, work, times[0] / scan.rows(), "bare scan", times[1] / scan.rows());
        }
    }

    private static void compareWorkers(Bench bench, Report report, String work, Scan scan) throws Exception {
        try (Handle one = bench.database().jdbi().open();
                Handle two = bench.database().jdbi().open()) {
            // Left to itself, the planner would not start a single worker.
            Statements.run(one, "SET parallel_leader_participation = off; SET max_parallel_workers_per_gather = 1");
            Statements.run(one, "SET " + forceParallel(one) + " = on");
            Statements.run(two, "SET parallel_leader_participation = off; SET max_parallel_workers_per_gather = 2");
            double[] times = Timing.bests(ROUNDS, () -> scan.run(two), () -> scan.run(one));
            report.fasterBy(1.7, work + ", two workers", times[0] / scan.rows(), "one worker", times[1] / scan.rows());
        }
    }

    /** PostgreSQL 16 renamed the setting. */
    private static String forceParallel(Handle handle) {
        return handle.select(
                        "SELECT name FROM pg_settings WHERE name IN ('force_parallel_mode', 'debug_parallel_query')")
                .mapTo(String.class)
                .one();
    }
}
