package org.gaiasel.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.gaia.GaiaSource;
import org.gaiasel.loader.simulation.SimulatedSky;

/**
 * Simulated rows in the layout of ESA's bulk files: an ECSV header, 152 columns, quoted text and {@code null}. Columns
 * that the simulator lacks hold random digits, or null where most real rows have it.
 */
final class BulkFile {
    private static final List<Column> COLUMNS = GaiaSource.columns();
    private static final String PREAMBLE =
            "# %ECSV 1.0\n# ---\n# delimiter: ','\n# meta: {note: simulated}\n# datatype:\n";
    private static final String MOSTLY_NULL = "(rv|vbroad|grvs|rvs|radial_velocity).*|.*_gspphot.*";

    /** The lines above the names of the columns. */
    static final int HEADER_LINES = 5 + 4 * COLUMNS.size();

    private BulkFile() {}

    static void write(Path file, SimulatedSky sky, int count, long seed) {
        try {
            OutputFile.write(file, bytes -> {
                Writer out = new BufferedWriter(new OutputStreamWriter(bytes, US_ASCII), 1 << 16);
                out.write(header());
                try (Rows rows = sky.rows(count, seed)) {
                    writeRows(rows, new SplittableRandom(seed), out);
                }
                out.flush();
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String header() {
        StringBuilder text = new StringBuilder(PREAMBLE);
        for (Column column : COLUMNS) {
            String type = switch (column.type()) {
                case BOOLEAN -> "bool";
                case SHORT -> "int16";
                case INT -> "int32";
                case LONG -> "int64";
                case FLOAT -> "float32";
                case DOUBLE -> "float64";
                default -> "string";
            };
            text.append("# -\n#   name: %s\n#   datatype: %s\n#   meta: {ucd: '%s'}\n"
                    .formatted(column.name(), type, column.ucd()));
        }
        return text + COLUMNS.stream().map(Column::name).collect(joining(",")) + "\n";
    }

    private static void writeRows(Rows rows, SplittableRandom random, Writer out) throws IOException {
        List<String> simulated = rows.columns().stream().map(Column::name).toList();
        int[] places =
                COLUMNS.stream().map(Column::name).mapToInt(simulated::indexOf).toArray();
        List<Boolean> isMostlyNull = COLUMNS.stream()
                .map(column -> column.name().matches(MOSTLY_NULL))
                .toList();
        while (rows.next()) {
            boolean isSparse = random.nextInt(4) > 0;
            for (int i = 0; i < places.length; i++) {
                Object value = places[i] >= 0
                        ? rows.get(places[i])
                        : isSparse && isMostlyNull.get(i) ? null : filler(COLUMNS.get(i), random);
                out.write(Objects.toString(value));
                out.write(i + 1 < places.length ? ',' : '\n');
            }
        }
    }

    private static Object filler(Column column, SplittableRandom random) {
        return switch (column.type()) {
            case BOOLEAN -> "\"False\"";
            case SHORT, INT -> random.nextInt(40);
            case LONG -> random.nextInt(1_800_000_000);
            case FLOAT -> random.nextInt(10) + "." + random.nextInt(10_000_000);
            case DOUBLE -> random.nextInt(360) + "." + random.nextLong(100_000_000_000_000L);
            default -> "\"NOT_AVAILABLE\"";
        };
    }
}
