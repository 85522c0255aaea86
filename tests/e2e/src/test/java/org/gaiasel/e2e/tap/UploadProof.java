package org.gaiasel.e2e.tap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gaiasel.formats.map.MapExport;
import org.gaiasel.formats.map.UploadExport;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;

/** Holds the query of {@code map export --for-upload}, run through STILTS on some service, to the Java functions. */
final class UploadProof {
    /** A slope so shallow that completeness is still short of 1 where exp(u) would overflow. */
    private static final Model SHALLOW =
            new Model("shallow", 1, -0.2, 0.7, 0.001, 0.01, -0.01, -1e-5, 0.002, 0.3, 20.9, 0.02, 19, 21, 10);

    static final List<M10Map> MAPS = List.of(
            M10Map.builder(Model.CG23)
                    .add(7, 0, 21.03)
                    .add(7, 1, 10)
                    .add(7, 196607, 22.0399)
                    .build(),
            M10Map.builder(SHALLOW)
                    .add(12, 0, 19.2)
                    .add(12, 2, 21.4)
                    .add(9, 16, 20.5)
                    .add(5, 12287, 21)
                    .build());
    /** Of order 12: the first and last of the maps' cells, and the holes beside them. */
    private static final long[] CELLS = {0, 1, 2, 1023, 1024, 1087, 1088, 2048, 201310207, 201310208, 201326591};

    private static final List<String> MAGNITUDES =
            List.of("-1e30", "-1.5", "0", "10.3", "18.9", "20.5", "21.1", "21.8", "99.999", "1e30", "NaN", "");

    private UploadProof() {}

    /** Sources at both ends of the cells' ranges of ids, as CSV. */
    static String sources() {
        StringBuilder csv = new StringBuilder("source_id,ra,dec,phot_g_mean_mag\n");
        for (long cell : CELLS) {
            for (int i = 0; i < MAGNITUDES.size(); i++) {
                csv.append("%s,0.5,0.5,%s\n".formatted((cell << 35) + i, MAGNITUDES.get(i)));
                csv.append("%s,0.5,0.5,%s\n".formatted(((cell + 1) << 35) - 1 - i, MAGNITUDES.get(i)));
            }
        }
        return csv.toString();
    }

    /** The query, once edited, must find the {@link #sources}, which are also sent as {@code TAP_UPLOAD.sources}. */
    static void check(String tapUrl, UnaryOperator<String> edit, Path folder) throws IOException {
        Path sources = Files.writeString(folder.resolve("sources.csv"), sources());
        for (M10Map map : MAPS) {
            Path table = folder.resolve("m10.vot");
            UploadExport export = new UploadExport(new MapExport("proof", map, true, null));
            export.write(table);
            assertThat(export.query()).doesNotContain("CASE", "COALESCE", "GREATEST", "CAST", "gaiasel_", "ivo_");

            List<String> rows = run(
                    tapUrl, edit.apply(export.query()), table, "nupload=2", "upload2=" + sources, "upname2=sources");
            assertThat(rows).hasSize(2 * CELLS.length * MAGNITUDES.size());
            SelectionFunction function = SelectionFunction.of(map);
            rows.forEach(row -> check(function, row));
        }
    }

    static void check(SelectionFunction function, String row) {
        String[] values = row.split(",", -1);
        double g = values[3].isEmpty() ? Double.NaN : Float.parseFloat(values[3]);
        double expected = function.completenessById(Long.parseLong(values[0]), g);
        if (Double.isNaN(expected)) {
            assertThat(values[5]).as(row).isEmpty();
        } else {
            assertThat(Double.parseDouble(values[5]))
                    .as(row)
                    .isBetween(0.0, 1.0)
                    .isCloseTo(expected, within(1e-9));
        }
    }

    /** Runs a query as a job with a table uploaded as {@code m10}, and returns the rows as CSV. */
    static List<String> run(String tapUrl, String adql, Path table, String... more) {
        List<String> command = new ArrayList<>(List.of(Outside.program("stilts"), "tapquery", "tapurl=" + tapUrl));
        command.addAll(List.of("adql=" + adql, "upload1=" + table, "upname1=m10", "poll=200", "ofmt=csv-noheader"));
        command.addAll(more.length == 0 ? List.of("nupload=1") : Stream.of(more).toList());
        return Run.of(command).output().lines().toList();
    }
}
