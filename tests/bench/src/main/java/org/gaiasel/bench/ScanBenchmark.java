package org.gaiasel.bench;

import java.util.List;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.maps.Tiers;
import org.gaiasel.db.internal.maps.Tiers.Choice;
import org.gaiasel.db.internal.maps.Tiers.Plans;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.SelectionFunction;
import org.jdbi.v3.core.Handle;

/** The cost a row of completeness in each tier, beside a scan that sums the same columns. */
final class ScanBenchmark implements Benchmark {
    private static final int ROUNDS = 5;

    /** The targets are for the map of order 7, with rows in the order of their ids. */
    private record Form(String name, Choice tier, Plans plans, int rows, double byId, double byPosition) {}

    @Override
    public void run(Bench bench, Report report) throws Exception {
        SourceArrays stars = new SourceArrays(bench.sky, bench.rows(5_000_000));
        M10Map large = bench.sky.fineTrueMap();
        bench.store("fine", large);
        SelectionFunction coarse = SelectionFunction.of(bench.sky.trueMap());
        SelectionFunction fine = SelectionFunction.of(large);
        for (Form form : List.of(
                new Form("native", Choice.NATIVE, Plans.SMALL, stars.ids.length, 1.4, 2),
                new Form("SQL, inlined", Choice.SQL, Plans.INLINE, stars.ids.length / 5, 4, 10),
                new Form("SQL", Choice.SQL, Plans.SMALL, stars.ids.length / 5, 11, 14))) {
            new Tiers(bench.database().jdbi()).choose(form.tier(), form.plans(), List.of());
            compare(
                    bench,
                    report,
                    form,
                    true,
                    SummedCall.byId("order7", coarse, stars),
                    SummedCall.byId("fine", fine, stars));
            compare(
                    bench,
                    report,
                    form,
                    false,
                    SummedCall.byPosition("order7", coarse, stars),
                    SummedCall.byPosition("fine", fine, stars));
        }
    }

    private static void compare(
            Bench bench, Report report, Form form, boolean isById, SummedCall coarse, SummedCall fine)
            throws Exception {
        int rows = form.rows();
        String sorted = bench.starsById(rows);
        String bare = "SELECT %s, sum(phot_g_mean_mag) FROM %s"
                .formatted(isById ? "sum(source_id)" : "sum(ra), sum(dec)", sorted);
        String work = (isById ? "`completeness_by_id`, " : "`completeness`, ") + form.name();
        double target = isById ? form.byId() : form.byPosition();
        try (Handle handle = bench.database().jdbi().open()) {
            double[] times = Timing.bests(
                    ROUNDS,
                    () -> Statements.run(handle, bare),
                    coarse.sum(handle, sorted, rows),
                    fine.sum(handle, sorted, rows),
                    coarse.sum(handle, bench.stars(rows), rows));
            report.atMost(target, work, times[1] / rows, "bare scan", times[0] / rows);
            report.atMost(
                    Math.round(15 * target) / 10.0,
                    work + ", large map",
                    times[2] / rows,
                    "bare scan",
                    times[0] / rows);
            report.beside(work + ", rows in random order", times[3] / rows, "bare scan", times[0] / rows);
        }
    }
}
