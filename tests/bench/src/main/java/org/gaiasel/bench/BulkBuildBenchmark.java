package org.gaiasel.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gaiasel.common.Progress;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.formats.map.MapFile;
import org.gaiasel.formats.map.MapOptions;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.udf.M10Map;

/**
 * The command {@code map build} on gzipped files in ESA's layout, start of Java included, beside zcat, pandas and DuckDB.
 * Compressing is slow, so the eight files are two, each under four names, and every peer must count a source once too.
 */
final class BulkBuildBenchmark implements Benchmark {
    private static final int FILES = 8;
    private static final int DIFFERENT = 2;
    private static final int ORDER = 2;

    @Override
    public void run(Bench bench, Report report) throws Exception {
        int rows = bench.rows(400_000);
        Path folder = Files.createDirectory(bench.folder.resolve("bulk"));
        IntStream.range(0, DIFFERENT).parallel().forEach(i -> BulkFile.write(file(folder, i), bench.sky, rows, i));
        for (int i = DIFFERENT; i < FILES; i++) {
            Files.createLink(file(folder, i), file(folder, i % DIFFERENT));
        }
        Path map = bench.folder.resolve("bulk.fits");
        String gaiasel = Outside.checkout().resolve("gaiasel").toString();
        Run.of(gaiasel, "--version").output(); // the launcher builds the command on first use
        String[] build = {
            gaiasel,
            "map",
            "build",
            folder.toString(),
            "--order=" + ORDER,
            "--output=" + map,
            "--work-dir=" + bench.folder
        };
        String script = Outside.checkout().resolve("tests/bench/pandas_m10.py").toString();
        String python = Outside.python("pandas");
        double[] sums = new double[2];

        double[] times = Timing.bests(
                1,
                () -> on("0", "sh", "-c", "zcat \"$0\"/*.gz >/dev/null", folder.toString()),
                () -> on("0", build),
                () -> on("0,1", build),
                () -> sums[0] = Double.parseDouble(
                        on("0", python, script, folder.toString(), "" + BulkFile.HEADER_LINES, "" + ORDER)),
                () -> sums[1] = duckdb(folder));

        double ours =
                MapFile.read(map, "bulk", MapOptions.NONE, Progress.warningsTo(System.err::println))
                        .map()
                        .cells()
                        .stream()
                        .mapToDouble(M10Map.Cell::m10)
                        .sum();
        Timing.check("pandas", sums[0], ours, 1e-3);
        Timing.check("DuckDB", sums[1], ours, 1e-3);
        String work = "`map build` of %,d simulated rows of gzipped 152-column CSV".formatted(FILES * rows);
        report.atMost(1, work + ", one core", times[1], "`zcat`", times[0]);
        report.fasterBy(1.7, "The same on two cores", times[2], "one core", times[1]);
        report.beside("The same map by pandas, one core", times[3], "`zcat`", times[0]);
        report.beside("The same map by DuckDB, one thread", times[4], "`zcat`", times[0]);
    }

    private static Path file(Path folder, int number) {
        return folder.resolve("GaiaSource_%06d.csv.gz".formatted(number));
    }

    private static String on(String cores, String... command) {
        List<String> pinned = new ArrayList<>(List.of(Outside.program("taskset"), "--cpu-list", cores));
        pinned.addAll(List.of(command));
        return Run.of(pinned, Map.of("GAIASEL_JAVA_OPTS", "")).output();
    }

    private static double duckdb(Path folder) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = connection.createStatement()) {
            statement.execute("SET autoinstall_known_extensions = false; SET threads = 1");
            statement.execute("CREATE TABLE tracers (source_id BIGINT, g DOUBLE)");
            // File by file: on one thread, DuckDB 2.0.0 did not return from a pattern that matched several.
            for (int i = 0; i < FILES; i++) {
                statement.execute(Sql.file(BulkBuildBenchmark.class, "duckdb_tracers.sql")
                        .formatted(Sql.literal(file(folder, i).toString()), BulkFile.HEADER_LINES));
            }
            String sql = Sql.file(BulkBuildBenchmark.class, "duckdb_m10.sql").formatted(ORDER);
            try (ResultSet sum = statement.executeQuery(sql)) {
                sum.next();
                return sum.getDouble(1);
            }
        }
    }
}
