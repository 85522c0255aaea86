package org.gaiasel.bench;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gaiasel.adql.Adql;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.SkyIndex;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;

/** Cones and crossmatches through the sky index, beside a scan and beside q3c. Our times include translating the ADQL. */
final class SkyBenchmark implements Benchmark {
    private static final SkyIndex INDEX = new SkyIndex("ra", "dec");
    private static final TableName STARS = new TableName("public", "sky_stars");
    private static final TableName TARGETS = new TableName("public", "sky_targets");

    private static final int CONES = 5;
    private static final String CONE =
            "SELECT SUM(phot_g_mean_mag) FROM sky_stars WHERE 1 = CONTAINS(POINT(ra, dec), CIRCLE(%s, %s, 0.1))";
    private static final String Q3C_CONE =
            "SELECT sum(phot_g_mean_mag::float8) FROM sky_stars WHERE q3c_radial_query(ra, dec, %s, %s, 0.1)";
    private static final String MATCH = "SELECT SUM(s.phot_g_mean_mag) FROM sky_targets t"
            + " JOIN sky_stars s ON DISTANCE(t.ra, t.dec, s.ra, s.dec) < 1. / 3600";
    private static final String Q3C_MATCH = "SELECT sum(s.phot_g_mean_mag::float8) FROM sky_targets t"
            + " JOIN sky_stars s ON q3c_join(t.ra, t.dec, s.ra, s.dec, 1. / 3600)";

    private final List<PublishedTable> indexed =
            List.of(table(STARS, Optional.of(INDEX)), table(TARGETS, Optional.empty()));
    private final List<PublishedTable> unindexed = List.of(table(STARS, Optional.empty()));

    @Override
    public void run(Bench bench, Report report) throws Exception {
        String stars = bench.stars(bench.rows(5_000_000));
        try (Connection connection = bench.database().dataSource().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(Sql.file(SkyBenchmark.class, "sky_tables.sql").formatted(stars));
            double ours = Timing.once(() -> statement.execute(INDEX.createSql(STARS)));
            double theirs = Timing.once(() -> statement.execute("CREATE INDEX ON sky_stars (q3c_ang2ipix(ra, dec))"));
            report.beside("Building the sky index", ours, "q3c", theirs);
            statement.execute("VACUUM ANALYZE sky_stars, sky_targets");

            double translation = Timing.medians(10_000, 1001, () -> Adql.translate(MATCH, indexed))[0];
            report.figure("Translating a crossmatch from ADQL", Report.time(translation));
            cones(statement, new SourceArrays(bench.sky, CONES), report);
            crossmatch(statement, report);
            statement.execute("DROP TABLE sky_stars, sky_targets");
        }
    }

    /** Each cone is centred on a star, so none is empty and crowded fields have their share. */
    private void cones(Statement statement, SourceArrays centres, Report report) throws Exception {
        double[] total = new double[3];
        for (int i = 0; i < CONES; i++) {
            String adql = CONE.formatted(centres.ras[i], centres.decs[i]);
            String q3c = Q3C_CONE.formatted(centres.ras[i], centres.decs[i]);
            double expected = number(statement, q3c);
            double[] searches = Timing.medians(
                    100,
                    51,
                    () -> check(statement, Adql.translate(adql, indexed).sql(), expected),
                    () -> check(statement, q3c, expected));
            total[0] += searches[0];
            total[1] += searches[1];
            total[2] += Timing.medians(
                    0, 3, () -> check(statement, Adql.translate(adql, unindexed).sql(), expected))[0];
        }
        report.fasterBy(100, "A 0.1-degree cone", total[0] / CONES, "scan", total[2] / CONES);
        report.beside("A 0.1-degree cone", total[0] / CONES, "q3c", total[1] / CONES);
    }

    private void crossmatch(Statement statement, Report report) throws Exception {
        double expected = number(statement, Q3C_MATCH);
        double[] times = Timing.medians(
                2,
                9,
                () -> check(statement, Adql.translate(MATCH, indexed).sql(), expected),
                () -> check(statement, Q3C_MATCH, expected));
        report.atMost(3, "Crossmatch of 10,000 rows at 1 arcsec", times[0], "q3c", times[1]);
    }

    private static void check(Statement statement, String sql, double expected) throws SQLException {
        Timing.check(sql, number(statement, sql), expected, 1e-3);
    }

    private static double number(Statement statement, String sql) throws SQLException {
        try (ResultSet rows = statement.executeQuery(sql)) {
            rows.next();
            return rows.getDouble(1);
        }
    }

    private static PublishedTable table(TableName name, Optional<SkyIndex> index) {
        List<PublishedTable.StoredColumn> columns = List.of(
                column("ra", DataType.DOUBLE),
                column("dec", DataType.DOUBLE),
                column("phot_g_mean_mag", DataType.FLOAT));
        return new PublishedTable(name, name, false, null, columns, Set.of(), index);
    }

    private static PublishedTable.StoredColumn column(String name, DataType type) {
        return new PublishedTable.StoredColumn(Column.of(name, type), name);
    }
}
