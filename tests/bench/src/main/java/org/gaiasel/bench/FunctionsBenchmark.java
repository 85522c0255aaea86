package org.gaiasel.bench;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.PublishedTable.StoredColumn;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.maps.Tiers.Choice;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.loader.samples.SampleDefinition;
import org.gaiasel.loader.samples.Samples;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.internal.Bins;
import org.gaiasel.udf.internal.Healpix;
import org.jdbi.v3.core.Handle;

/** The other functions and the count of a subsample, beside plain completeness or the SQL that a user would write instead. */
final class FunctionsBenchmark implements Benchmark {
    private static final int ROUNDS = 5;
    private static final String STAR = "ra, dec, phot_g_mean_mag";
    private static final String GROUPED = """
            SELECT sum(k) FROM (
                SELECT count(*) AS n, count(*) FILTER (WHERE source_id %% 4 > 0) AS k FROM %s
                GROUP BY gaiasel.healpix_index(3, ra, dec), floor(2 * phot_g_mean_mag)) AS bins""";
    /** A sunflower spiral over a cone at (270, 0), where ra and dec are nearly flat. It is good to about 0.001. */
    private static final String SPIRAL = """
            SELECT avg(gaiasel.completeness(270 + r * cos(i * 2.39996323), r * sin(i * 2.39996323), 20.7))
            FROM generate_series(1, 10000) AS i, LATERAL (VALUES (%s * sqrt((i - 0.5) / 10000::float8))) AS point (r)""";

    private record Other(String name, String arguments, double target, IntToDoubleFunction java) {
        SummedCall call() {
            return new SummedCall("gaiasel." + name + "(" + arguments + ")", java);
        }
    }

    @Override
    public void run(Bench bench, Report report) throws Exception {
        int rows = bench.rows(1_000_000);
        String table = bench.stars(rows);
        bench.store("errors", withErrors(bench.sky.trueMap()));
        bench.useTier(Choice.SQL);
        Samples samples = new Samples(bench.database().jdbi());
        SampleDefinition most =
                new SampleDefinition("most", table, "MOD(source_id, 4) > 0", 3, Bins.parse("3:23:0.5"), null);
        try (Handle handle = bench.database().jdbi().open()) {
            publish(handle, table);
            double[] counting = Timing.bests(
                    ROUNDS,
                    () -> samples.define(most, Map.of(), false),
                    () -> Statements.run(handle, GROUPED.formatted(table)));
            Timing.check("k", (double) samples.list().get(0).selected(), number(handle, GROUPED.formatted(table)), 0);
            report.beside("`sample define`, a row", counting[0] / rows, "GROUP BY alone", counting[1] / rows);

            compareCones(handle, SelectionFunction.of(bench.sky.trueMap()), report);
            for (Choice tier : List.of(Choice.SQL, Choice.NATIVE)) {
                bench.useTier(tier);
                compareCalls(
                        bench,
                        handle,
                        report,
                        tier == Choice.SQL ? "SQL" : "native",
                        tier == Choice.SQL ? rows / 2 : rows);
            }
        }
    }

    private static void compareCalls(Bench bench, Handle handle, Report report, String tier, int rows)
            throws Exception {
        SourceArrays s = new SourceArrays(bench.sky, rows);
        SelectionFunction java = SelectionFunction.of(withErrors(bench.sky.trueMap()));
        List<Other> others = List.of(
                new Other(
                        "completeness_galactic", STAR, 2, i -> java.completenessGalactic(s.ras[i], s.decs[i], s.gs[i])),
                new Other(
                        "limiting_magnitude", "ra, dec, 0.5", 2, i -> java.limitingMagnitude(s.ras[i], s.decs[i], 0.5)),
                new Other(
                        "mean_completeness",
                        STAR + ", phot_g_mean_mag + 0.2",
                        5,
                        i -> java.meanCompleteness(s.ras[i], s.decs[i], s.gs[i], s.gs[i] + 0.2)),
                new Other(
                        "completeness_error",
                        STAR + ", 'errors'",
                        2,
                        i -> java.completenessError(s.ras[i], s.decs[i], s.gs[i])),
                new Other("healpix_index", "7, ra, dec", 1, i -> (double) Healpix.cell(7, s.ras[i], s.decs[i])));
        String table = bench.starsById(rows);
        double[] times = Timing.bests(
                ROUNDS,
                Stream.concat(others.stream().map(Other::call), Stream.of(SummedCall.byPosition("order7", java, s)))
                        .map(call -> call.sum(handle, table, rows))
                        .toArray(Timing.Work[]::new));
        for (int i = 0; i < others.size(); i++) {
            Other other = others.get(i);
            report.atMost(
                    other.target(),
                    "`" + other.name() + "`, " + tier,
                    times[i] / rows,
                    "`completeness`",
                    times[others.size()] / rows);
        }
    }

    private static void compareCones(Handle handle, SelectionFunction java, Report report) throws Exception {
        for (int radius : new int[] {1, 10}) {
            String cone = "SELECT gaiasel.region_completeness(270, 0, " + radius + ", 20.7)";
            String spiral = SPIRAL.formatted(radius);
            double expected = java.regionCompleteness(270, 0, radius, 20.7);
            double[] times = Timing.bests(
                    ROUNDS,
                    () -> Timing.check(cone, number(handle, cone), expected, 1e-9),
                    () -> Timing.check(spiral, number(handle, spiral), expected, 0.005));
            report.beside("`region_completeness`, radius " + radius + "°", times[0], "10,000 points", times[1]);
        }
    }

    private static M10Map withErrors(M10Map map) {
        M10Map.Builder builder = M10Map.builder(map.model());
        map.cells().forEach(cell -> builder.add(new M10Map.Cell(cell.order(), cell.index(), cell.m10(), 100, 0.02)));
        return builder.build();
    }

    private static void publish(Handle handle, String table) {
        TableName name = new TableName("public", table);
        List<StoredColumn> columns = Stream.of(
                        Column.of("source_id", DataType.LONG),
                        Column.of("ra", DataType.DOUBLE),
                        Column.of("dec", DataType.DOUBLE),
                        Column.of("phot_g_mean_mag", DataType.FLOAT))
                .map(column -> new StoredColumn(column, column.name()))
                .toList();
        handle.useTransaction(same -> PublishedTables.publish(
                same, new PublishedTable(name, name, false, "Simulated", columns, Set.of(), Optional.empty())));
    }

    private static double number(Handle handle, String sql) {
        return handle.select(sql).mapTo(double.class).one();
    }
}
