package org.gaiasel.bench;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.gaiasel.db.internal.maps.Tiers.Choice;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.SelectionFunction;

/** One star at a time, each time another, beside one indexed SELECT; and the memory that a backend holds for a map. */
final class LookupBenchmark implements Benchmark {
    private static final String INDEXED = "SELECT m10 FROM gaiasel.m10_hpx7 WHERE hpx = ";
    private static final String MEMORY = "SELECT sum(total_bytes) / 1e6 FROM pg_backend_memory_contexts";

    private final AtomicInteger turn = new AtomicInteger();

    private record Case(String map, String label, SelectionFunction java, SourceArrays stars, DataSource server) {}

    @Override
    public void run(Bench bench, Report report) throws Exception {
        SourceArrays stars = new SourceArrays(bench.sky, 1000);
        Map<String, M10Map> maps =
                new TreeMap<>(Map.of("order7", bench.sky.trueMap(), "fine", bench.sky.fineTrueMap())).descendingMap();
        for (Map.Entry<String, M10Map> map : maps.entrySet()) {
            bench.store(map.getKey(), map.getValue());
            String label = map.getKey().equals("fine") ? ", large map" : "";
            Case lookup = new Case(
                    map.getKey(),
                    label,
                    SelectionFunction.of(map.getValue()),
                    stars,
                    bench.database().dataSource());
            bench.useTier(Choice.NATIVE);
            connecting(lookup, report, true);
            memory(lookup, report, "native");
            bench.useTier(Choice.SQL);
            connecting(lookup, report, false);
            connected(lookup, report);
            memory(lookup, report, "SQL");
        }
    }

    private void connecting(Case lookup, Report report, boolean isNative) throws Exception {
        double[] times = Timing.medians(
                10,
                41,
                () -> {
                    try (Connection connection = lookup.server().getConnection()) {
                        byPosition(lookup, connection);
                    }
                },
                () -> {
                    try (Connection connection = lookup.server().getConnection()) {
                        indexed(lookup, connection);
                    }
                });
        String work = "Connect and one lookup, " + (isNative ? "native" : "SQL") + lookup.label();
        if (isNative) {
            report.atMost(3, work, times[0], "connect and SELECT", times[1]);
        } else {
            report.beside(work, times[0], "connect and SELECT", times[1]);
        }
    }

    private void connected(Case lookup, Report report) throws Exception {
        try (Connection connection = lookup.server().getConnection();
                PreparedStatement ours =
                        connection.prepareStatement("SELECT gaiasel.completeness(?, ?, ?, '" + lookup.map() + "')");
                PreparedStatement theirs = connection.prepareStatement(INDEXED + "?")) {
            double[] times = Timing.medians(
                    1000,
                    1001,
                    () -> byPosition(lookup, connection),
                    () -> byId(lookup, connection),
                    () -> indexed(lookup, connection));
            report.atMost(30, "One lookup by position, SQL" + lookup.label(), times[0], "indexed SELECT", times[2]);
            report.atMost(30, "One lookup by id, SQL" + lookup.label(), times[1], "indexed SELECT", times[2]);

            times = Timing.medians(1000, 1001, () -> prepared(lookup, ours), () -> {
                theirs.setLong(1, lookup.stars().ids[next(lookup)] >> 45);
                number(theirs.executeQuery());
            });
            report.atMost(30, "One prepared lookup, SQL" + lookup.label(), times[0], "prepared SELECT", times[1]);
        }
    }

    private static void memory(Case lookup, Report report, String tier) throws SQLException {
        try (Connection connection = lookup.server().getConnection()) {
            double before = number(connection, MEMORY);
            number(connection, """
                    SELECT sum(gaiasel.completeness_by_id(n::bigint << 52, 20, '%1$s') + gaiasel.completeness(n, 90 * sin(n), 20, '%1$s'))
                    FROM generate_series(0, 1535) AS n""".formatted(lookup.map()));
            report.figure(
                    "Memory a backend, " + tier + lookup.label(),
                    "%.1f MB".formatted(number(connection, MEMORY) - before));
        }
    }

    private void byPosition(Case lookup, Connection connection) throws SQLException {
        int i = next(lookup);
        SourceArrays s = lookup.stars();
        String sql =
                "SELECT gaiasel.completeness(%s, %s, %s, '%s')".formatted(s.ras[i], s.decs[i], s.gs[i], lookup.map());
        Timing.check(sql, number(connection, sql), lookup.java().completeness(s.ras[i], s.decs[i], s.gs[i]), 1e-9);
    }

    private void byId(Case lookup, Connection connection) throws SQLException {
        int i = next(lookup);
        SourceArrays s = lookup.stars();
        String sql = "SELECT gaiasel.completeness_by_id(%s, %s, '%s')".formatted(s.ids[i], s.gs[i], lookup.map());
        Timing.check(sql, number(connection, sql), lookup.java().completenessById(s.ids[i], s.gs[i]), 1e-9);
    }

    private void prepared(Case lookup, PreparedStatement statement) throws SQLException {
        int i = next(lookup);
        SourceArrays s = lookup.stars();
        statement.setDouble(1, s.ras[i]);
        statement.setDouble(2, s.decs[i]);
        statement.setDouble(3, s.gs[i]);
        Timing.check(
                "a prepared lookup",
                number(statement.executeQuery()),
                lookup.java().completeness(s.ras[i], s.decs[i], s.gs[i]),
                1e-9);
    }

    private void indexed(Case lookup, Connection connection) throws SQLException {
        number(connection, INDEXED + (lookup.stars().ids[next(lookup)] >> 45));
    }

    private int next(Case lookup) {
        return turn.incrementAndGet() % lookup.stars().ids.length;
    }

    private static double number(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            return number(statement.executeQuery(sql));
        }
    }

    private static double number(ResultSet rows) throws SQLException {
        try (rows) {
            rows.next();
            return rows.getDouble(1);
        }
    }
}
