package org.gaiasel.bench;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.sql.SkyIndex;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.jdbi.v3.core.Jdbi;

/** The command {@code catalog load} on a CSV file, in a 256 MB heap, beside psql's {@code \copy} and the same indexes. */
final class LoadBenchmark implements Benchmark {
    private static final List<String> COLUMNS = List.of(
            "source_id", "ra", "dec", "parallax", "pmra", "pmdec", "phot_g_mean_mag", "astrometric_matched_transits");
    private static final TableName OURS = new TableName("public", "loaded");
    private static final TableName PEERS = new TableName("public", "copied");

    @Override
    public void run(Bench bench, Report report) throws Exception {
        int size = bench.rows(5_000_000);
        Path file = bench.folder.resolve("stars.csv");
        String definitions;
        try (Rows rows = bench.sky.rows(size, 1, COLUMNS)) {
            definitions = rows.columns().stream()
                    .map(column ->
                            Sql.identifier(column.name()) + " " + column.type().sqlName())
                    .collect(joining(", "));
            OutputFile.write(file, out -> OutputFormat.CSV.write(rows, Heading.of("stars"), out));
        }
        Gaiasel gaiasel = bench.gaiasel().withJavaOptions("-Xmx256m");
        // In one transaction, like ours, so that PostgreSQL can spare both the write-ahead log.
        List<String> psql = List.of(
                Outside.program("psql"),
                "--no-psqlrc",
                "--single-transaction",
                "--set=ON_ERROR_STOP=1",
                "--dbname=" + bench.uri(),
                "--command=CREATE TABLE %s (%s)".formatted(PEERS, definitions),
                "--command=\\copy %s FROM %s (FORMAT csv, HEADER)".formatted(PEERS, Sql.literal(file.toString())),
                "--command=CREATE INDEX ON %s (source_id)".formatted(PEERS),
                "--command=" + new SkyIndex("ra", "dec").createSql(PEERS));
        // The launcher builds the command on first use.
        require(gaiasel.run("status", "--version"));

        double ours = Timing.once(() -> require(gaiasel.run("catalog", "load", file, "--table", OURS)));
        double peers = Timing.once(() -> require(Run.of(psql)));

        Jdbi jdbi = bench.database().jdbi();
        if (!digest(jdbi, OURS).equals(digest(jdbi, PEERS))) {
            throw new AssertionError("catalog load and psql stored different rows");
        }
        require(gaiasel.run("catalog", "drop", OURS));
        jdbi.useHandle(handle -> handle.execute("DROP TABLE " + PEERS));
        report.atMost(
                1.3,
                String.format(Locale.ROOT, "`catalog load` of %,d CSV rows, 256 MB heap", size),
                ours,
                "psql `\\copy` and the same indexes",
                peers);
    }

    private static String digest(Jdbi jdbi, TableName table) {
        String sql = "SELECT count(*) || ' ' || sum(hash_record(t)) FROM " + table + " AS t";
        return jdbi.withHandle(handle -> handle.select(sql).mapTo(String.class).one());
    }

    private static void require(Run run) {
        if (run.status() != 0) {
            throw new AssertionError(run.output());
        }
    }
}
