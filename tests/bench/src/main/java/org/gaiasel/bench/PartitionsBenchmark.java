package org.gaiasel.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.maps.Tiers.Choice;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.internal.SourceId;
import org.jdbi.v3.core.Handle;

/**
 * What a call costs an archive whose table is in partitions, beside the same query with a column in its place. Each
 * figure is the worst of four queries: by id and by position, in the select list and in WHERE.
 */
final class PartitionsBenchmark implements Benchmark {
    private static final int ROUNDS = 3;
    private static final String COLUMN = "phot_g_mean_mag";
    private static final List<String> FORMS =
            List.of("SELECT sum(%s) FROM %s", "SELECT count(*) FROM %2$s WHERE %1$s > 0.5");
    private static final String DEFAULTS =
            "SET jit = on; SET max_parallel_workers_per_gather = 2; SET work_mem = '4MB'";

    /** What {@code EXPLAIN (ANALYZE, VERBOSE)} takes in a new backend with PostgreSQL's default settings. */
    private record Explained(int characters, double planningMillis, long peakKilobytes) {}

    @Override
    public void run(Bench bench, Report report) throws Exception {
        SourceArrays stars = new SourceArrays(bench.sky, bench.rows(500_000));
        Map<String, M10Map> maps = Map.of("order7", bench.sky.trueMap(), "fine", bench.sky.fineTrueMap());
        bench.store("fine", Objects.requireNonNull(maps.get("fine")));
        for (int partitions : new int[] {1, 100, 1000}) {
            String table = partitioned(bench, stars.ids.length, partitions);
            for (Choice tier : List.of(Choice.NATIVE, Choice.SQL)) {
                bench.useTier(tier);
                for (String map : List.of("order7", "fine")) {
                    SelectionFunction java = SelectionFunction.of(Objects.requireNonNull(maps.get(map)));
                    List<SummedCall> calls =
                            List.of(SummedCall.byId(map, java, stars), SummedCall.byPosition(map, java, stars));
                    report.figure(
                            "%,d partitions, %s%s"
                                    .formatted(
                                            partitions,
                                            tier == Choice.SQL ? "SQL" : "native",
                                            map.equals("fine") ? ", large map" : ""),
                            worst(bench, calls, table, stars.ids.length));
                }
            }
        }
    }

    private static String worst(Bench bench, List<SummedCall> calls, String table, int rows) throws Exception {
        double size = 0;
        double planning = 0;
        long kilobytes = 0;
        double settings = 0;
        boolean isPlanningLong = false;
        for (String form : FORMS) {
            Explained bare = explain(bench, form.formatted(COLUMN, table));
            for (SummedCall call : calls) {
                Explained ours = explain(bench, form.formatted(call.sql(), table));
                size = Math.max(size, (double) ours.characters() / bare.characters());
                planning = Math.max(planning, ours.planningMillis() - bare.planningMillis());
                isPlanningLong |= ours.planningMillis() > 2 * bare.planningMillis() + 20;
                kilobytes = Math.max(kilobytes, ours.peakKilobytes() - bare.peakKilobytes());
                settings = Math.max(settings, defaultsOverPlain(bench, form, call, table, rows));
            }
        }
        boolean isMet = size <= 10 && !isPlanningLong && kilobytes <= 100 * 1024 && settings <= 1.3;
        return "plan %.1f times, planning +%.1f ms, memory +%d MB, default settings %.2f times%s"
                .formatted(size, planning, kilobytes / 1024, settings, isMet ? "" : " **missed**");
    }

    private static Explained explain(Bench bench, String query) throws IOException {
        try (Handle handle = bench.database().jdbi().open()) {
            Statements.run(handle, DEFAULTS);
            String plan = String.join("\n", Statements.values(handle, "EXPLAIN (ANALYZE, VERBOSE) " + query));
            double peak = number(Statements.values(handle, "SELECT pg_read_file('/proc/self/status')"), "VmHWM:");
            double planning = IntStream.range(0, ROUNDS)
                    .mapToDouble(
                            round -> number(Statements.values(handle, "EXPLAIN (SUMMARY) " + query), "Planning Time:"))
                    .min()
                    .orElseThrow();
            return new Explained(plan.length(), planning, (long) peak);
        }
    }

    private static double defaultsOverPlain(Bench bench, String form, SummedCall call, String table, int rows)
            throws Exception {
        try (Handle defaults = bench.database().jdbi().open();
                Handle plain = bench.database().jdbi().open()) {
            Statements.run(defaults, DEFAULTS);
            double[] times = Timing.bests(
                    ROUNDS, checked(defaults, form, call, table, rows), checked(plain, form, call, table, rows));
            return times[0] / times[1];
        }
    }

    private static Timing.Work checked(Handle handle, String form, SummedCall call, String table, int rows) {
        if (!form.contains("WHERE")) {
            return call.sum(handle, table, rows);
        }
        String query = form.formatted(call.sql(), table);
        double count = (double) IntStream.range(0, rows)
                .mapToDouble(call.java())
                .filter(s -> s > 0.5)
                .count();
        return () ->
                Timing.check(query, handle.select(query).mapTo(double.class).one(), count, 0);
    }

    private static double number(List<String> lines, String label) {
        Matcher found = Pattern.compile(label + "\\s*([\\d.]+)").matcher(String.join("\n", lines));
        if (!found.find()) {
            throw new AssertionError("no " + label + " in " + lines);
        }
        return Double.parseDouble(found.group(1));
    }

    /** Returns a table that is split evenly by {@code source_id}, as archives split theirs. */
    private static String partitioned(Bench bench, int rows, int partitions) throws IOException {
        String whole = bench.starsById(rows);
        if (partitions == 1) {
            return whole;
        }
        String table = "parts_" + partitions;
        long step = SourceId.last(0, 11) / partitions + 1;
        try (Handle handle = bench.database().jdbi().open()) {
            Statements.run(handle, "CREATE TABLE %s (LIKE %s) PARTITION BY RANGE (source_id)".formatted(table, whole));
            for (int i = 0; i < partitions; i++) {
                Statements.run(
                        handle,
                        "CREATE TABLE %1$s_%2$d PARTITION OF %1$s FOR VALUES FROM (%3$d) TO (%4$d)"
                                .formatted(table, i, i * step, (i + 1) * step));
            }
            Statements.run(handle, "INSERT INTO " + table + " TABLE " + whole);
            Statements.run(handle, "VACUUM ANALYZE " + table);
        }
        return table;
    }
}
