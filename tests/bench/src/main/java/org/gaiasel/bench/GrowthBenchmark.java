package org.gaiasel.bench;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.Service;

/** The time and peak memory of each kind of work at ten times its usual size, in a heap of 256 MB. */
final class GrowthBenchmark implements Benchmark {
    private static final int FACTOR = 10;
    private static final String TABLE = "simulated.growing";
    private static final String COMPLETENESS = "gaiasel_completeness(ra, dec, phot_g_mean_mag)";

    private record Cost(double seconds, long peakKilobytes) {}

    private interface Work {
        Cost at(int size) throws Exception;
    }

    private interface Request {
        void send(String tapUrl) throws IOException;
    }

    @Override
    public void run(Bench bench, Report report) throws Exception {
        Gaiasel gaiasel = bench.gaiasel().withJavaOptions("-Xmx256m");
        int rows = bench.rows(500_000);
        Path out = bench.folder.resolve("annotated.csv");
        Work result = size -> served(
                gaiasel,
                url -> new SyncClient(url, "votable")
                        .fetch("SELECT TOP %d source_id, %s FROM %s".formatted(size, COMPLETENESS, TABLE)));
        Work upload = size -> {
            String file = "file=@" + stars(bench, size);
            String query = "QUERY=SELECT COUNT(%s) FROM TAP_UPLOAD.m".formatted(COMPLETENESS);
            return served(gaiasel, url -> checkCount(size, url, query, "UPLOAD=m,param:file", file));
        };
        Work list = size -> {
            String adql = LongStream.range(1, size)
                    .mapToObj(i -> String.valueOf((1L << 62) + i))
                    .collect(joining(",", "SELECT COUNT(*) FROM gaiasel.m10_hpx7 WHERE hpx IN (7,", ")"));
            Path file = Files.writeString(bench.folder.resolve("list.adql"), adql);
            return served(gaiasel, url -> checkCount(1, url, "QUERY=<" + file));
        };

        compare(report, "`annotate` of %,d rows", rows, size -> command(gaiasel, "annotate", stars(bench, size), out));
        compare(
                report,
                "`catalog load` of %,d rows",
                rows,
                size -> command(gaiasel, "catalog", "load", stars(bench, size), "--table", TABLE, "--replace"));
        compare(report, "A result of %,d rows", rows, result);
        compare(report, "An upload of %,d rows", rows, upload);
        compare(report, "A query that lists %,d ids", 9000, list);
        gaiasel.run("catalog", "drop", TABLE).output();
    }

    private static void compare(Report report, String work, int usual, Work sized) throws Exception {
        Cost small = sized.at(usual);
        Cost large = sized.at(FACTOR * usual);
        report.atMost(FACTOR, work.formatted(FACTOR * usual), large.seconds(), "a tenth of that", small.seconds());
        report.memory(FACTOR, "Its peak memory", large.peakKilobytes(), "a tenth of that", small.peakKilobytes());
    }

    private static Cost command(Gaiasel gaiasel, Object... arguments) throws InterruptedException {
        long start = System.nanoTime();
        Process process = gaiasel.spawn(arguments);
        long peak = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakKilobytes(process));
        }
        Timing.check("the status of " + arguments[0], process.exitValue(), 0, 0);
        return new Cost((System.nanoTime() - start) / 1e9, peak);
    }

    /** Each size has a service of its own, since a peak never falls. */
    private static Cost served(Gaiasel gaiasel, Request request) throws Exception {
        try (Service service = gaiasel.start("serve")) {
            return new Cost(Timing.bests(3, () -> request.send(service.tapUrl()))[0], peakKilobytes(service.process()));
        }
    }

    /** Returns 0 for a process that has just ended. */
    private static long peakKilobytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }

    private static Path stars(Bench bench, int rows) throws IOException {
        Path file = bench.folder.resolve("simulated-" + rows + ".csv");
        if (!Files.exists(file)) {
            bench.gaiasel().run("simulate", "--rows", rows, file).output();
        }
        return file;
    }

    private static void checkCount(int expected, String tapUrl, String... fields) {
        List<String> command = new ArrayList<>(
                List.of(Outside.program("curl"), "--fail", "--noproxy", "*", tapUrl + "/sync?LANG=ADQL&FORMAT=csv"));
        Stream.of(fields).forEach(field -> command.addAll(List.of("--form", field)));
        Timing.check(
                "a count",
                Double.parseDouble(Run.of(command).output().lines().toList().get(1)),
                expected,
                0);
    }
}
