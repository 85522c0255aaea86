package org.gaiasel.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.map.MapExport;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;

/** The command {@code annotate} beside a script of healpy and astropy or pandas, each from its start to its end. */
final class AnnotateBenchmark implements Benchmark {
    private record Case(int rows, OutputFormat format, String library, int rounds, double target) {}

    @Override
    public void run(Bench bench, Report report) throws Exception {
        Path map = bench.folder.resolve("annotate-map.fits");
        new MapExport("simulated", bench.sky.trueMap(), true, null).write(map);
        Gaiasel gaiasel = Gaiasel.in(bench.folder.resolve("home"));
        // The launcher prepares itself on first use.
        gaiasel.run("annotate", "--version").output();
        int many = bench.rows(2_000_000);
        for (Case each : List.of(
                new Case(100, OutputFormat.FITS, "astropy", 5, 0.7),
                new Case(many, OutputFormat.FITS, "astropy", 3, 0.7),
                new Case(many, OutputFormat.CSV, "pandas", 1, 0.25))) {
            measure(each, gaiasel, map, bench, report);
        }
    }

    private static void measure(Case work, Gaiasel gaiasel, Path map, Bench bench, Report report) throws Exception {
        Path stars = bench.folder.resolve("stars." + work.format.extension());
        Path ours = bench.folder.resolve("ours." + work.format.extension());
        Path theirs = bench.folder.resolve("theirs." + work.format.extension());
        try (Rows rows = bench.sky.rows(work.rows, 1)) {
            OutputFile.write(stars, out -> work.format.write(rows, Heading.of("simulated"), out));
        }
        List<String> script = List.of(
                Outside.python("healpy", work.library),
                Outside.checkout().resolve("tests/bench/python_annotate.py").toString(),
                stars.toString(),
                theirs.toString(),
                map.toString());

        double[] seconds = Timing.bests(
                work.rounds,
                () -> gaiasel.run("annotate", stars, ours, "--map", map).output(),
                () -> Run.of(script, Map.of("PYTHONDONTWRITEBYTECODE", "1")).output());

        compare(ours, theirs, work.rows);
        report.atMost(
                work.target,
                String.format(Locale.ROOT, "`annotate` of %,d rows, %s to %2$s", work.rows, work.format),
                seconds[0],
                work.library + " and healpy",
                seconds[1]);
        for (Path file : List.of(stars, ours, theirs)) {
            Files.delete(file);
        }
    }

    private static void compare(Path ours, Path theirs, int expectedRows) {
        try (Rows found = open(ours);
                Rows expected = open(theirs)) {
            List<String> names = expected.columns().stream().map(Column::name).toList();
            int id = names.indexOf("source_id");
            int completeness = names.indexOf("completeness");
            int rows = 0;
            for (; found.next() && expected.next(); rows++) {
                Timing.check(
                        "the comparison of two ids",
                        Long.compare(
                                number(found, id).longValue(),
                                number(expected, id).longValue()),
                        0,
                        0);
                Timing.check(
                        "annotate",
                        number(found, completeness).doubleValue(),
                        number(expected, completeness).doubleValue(),
                        1e-9);
            }
            Timing.check("the count of rows", rows, expectedRows, 0);
        }
    }

    private static Rows open(Path file) {
        return TableFile.of(new Input(file, file.toString(), ReadOptions.DEFAULT))
                .parts(Long.MAX_VALUE)
                .get(0)
                .open();
    }

    private static Number number(Rows rows, int column) {
        return (Number) Objects.requireNonNull(rows.get(column));
    }
}
