package org.gaiasel.e2e.functions;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.e2e.manual.Section;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.tap.LocalQuery;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.TestPostgres;

/** Someone who follows the manual, in a folder and a database of their own. */
record Reader(Path folder, String url) {
    static Reader in(Path folder) {
        String url = TestPostgres.newDatabase();
        new Schema(Database.at(url)).install();
        return new Reader(folder, url);
    }

    /** Runs a section's commands, and returns their standard output. */
    String follow(Section section) {
        String script = "cd \"$FOLDER\"\n"
                + String.join("", section.blocks("sh")).replace("./gaiasel", "\"$CHECKOUT\"/gaiasel");
        Map<String, String> environment = Map.of(
                "FOLDER", folder.toString(), "CHECKOUT", Outside.checkout().toString(), "GAIASEL_DB", url);
        return Run.of(List.of("bash", "-e", "-c", script), environment).output();
    }

    double[][] query(String adql) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (LocalQuery local = new LocalQuery(Database.at(url))) {
            local.run(adql, OutputFormat.CSV, Long.MAX_VALUE, out);
        }
        return rows(out.toString(UTF_8));
    }

    /** Reads CSV that has a header. An empty field is NaN. */
    static double[][] rows(String csv) {
        return csv.lines().skip(1).map(line -> numbers(line.split(",", -1))).toArray(double[][]::new);
    }

    private static double[] numbers(String[] fields) {
        return Stream.of(fields)
                .mapToDouble(field -> field.isEmpty() ? Double.NaN : Double.parseDouble(field))
                .toArray();
    }
}
