package org.gaiasel.formats.map;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.SourceId;

/**
 * A map for an archive that has none of our functions: a table to upload as {@code m10}, and the query that joins it to
 * {@code gaia_source}. The query uses only what ADQL makes mandatory, so it has no CASE, GREATEST or COALESCE.
 *
 * <p>The join is an equality on the cell of one order, the key, so that the archive can hash it. Coarser cells are
 * divided down to the key. Finer ones each carry their range at the finest order, which the join then tests.
 */
public final class UploadExport {
    /** Dividing cells down to this order makes at most 196,608 rows, and leaves at most 1,024 under one key. */
    private static final int KEY_ORDER = 7;

    private static final String U = "(m.x - s.phot_g_mean_mag) / m.w";
    /** z ln(1 + exp(u)), as z (max(u, 0) + ln(1 + exp(-min(|u|, 40)))). PostgreSQL refuses an EXP that underflows. */
    private static final String T = """
            m.z * ((%1$s + ABS(%1$s)) / 2
                       + LOG(1 + EXP((40 - ABS(%1$s) + ABS(40 - ABS(%1$s))) / 2 - 40)))""".formatted(U);

    private final MapExport export;
    private final int finest;
    private final int key;

    public UploadExport(MapExport export) {
        this.export = export;
        this.finest = export.map().maxOrder();
        this.key = Math.max(export.map().minOrder(), Math.min(KEY_ORDER, finest));
    }

    /** Writes the table in the format that the file's name ends in, which must be {@linkplain MapExport#isTable a table's}. */
    public void write(Path file) throws IOException {
        List<CellRows.Field> fields = new ArrayList<>(cellFields());
        fields.add(CellRows.M10);
        export.writeTable(
                file, export.map().cells().stream().flatMap(this::divided).iterator(), fields);
    }

    /** Returns the query, to which a WHERE clause can be appended. */
    public String query() throws IOException {
        Model model = export.map().model();
        List<String> cells =
                cellFields().stream().map(field -> field.column().name()).toList();
        String join = key == finest
                ? "m.%s = %s".formatted(cells.get(0), cellOfSource(key))
                : "m.%s / %s = %s\n  AND %s BETWEEN m.%1$s AND m.%5$s"
                        .formatted(
                                cells.get(0), span(key, finest), cellOfSource(key), cellOfSource(finest), cells.get(1));
        return (export.isSimulated() ? "-- The map is SIMULATED. It is not the real sky.\n" : "")
                + template()
                        .replace("${t}", T)
                        .replace("${cells}", String.join(", ", cells))
                        .replace("${x}", brokenLine(model.ax(), model.bx(), model.cx(), model.mBreak()))
                        .replace("${y}", brokenLine(model.ay(), model.by(), model.cy(), model.mBreak()))
                        .replace("${z}", brokenLine(model.az(), model.bz(), model.cz(), model.mBreak()))
                        .replace("${join}", join);
    }

    private List<CellRows.Field> cellFields() {
        ToLongFunction<Cell> first = cell -> cell.index() * span(cell.order(), finest);
        ToLongFunction<Cell> last = cell -> (cell.index() + 1) * span(cell.order(), finest) - 1;
        return key == finest
                ? List.of(cellField("", first))
                : List.of(cellField("_first", first), cellField("_last", last));
    }

    private CellRows.Field cellField(String suffix, ToLongFunction<Cell> index) {
        return new CellRows.Field(
                Column.of("hpx" + finest + suffix, DataType.INT)
                        .described(null, "pos.healpix", "NESTED ICRS cell of order " + finest),
                cell -> (int) index.applyAsLong(cell));
    }

    private Stream<Cell> divided(Cell cell) {
        int order = Math.max(cell.order(), key);
        long parts = span(cell.order(), order);
        return LongStream.range(cell.index() * parts, (cell.index() + 1) * parts)
                .mapToObj(index -> new Cell(order, index, cell.m10()));
    }

    private static long span(int order, int finerOrder) {
        return 1L << (2 * (finerOrder - order));
    }

    private static String cellOfSource(int order) {
        return "s.source_id / " + SourceId.first(order, 1);
    }

    private static String brokenLine(double a, double b, double c, double mBreak) {
        String fromBreak = "m10" + plus(-mBreak);
        return "%s * m10%s\n     %s * ((%s + ABS(%4$s)) / 2)".formatted(a, plus(b), plus(c - a), fromBreak);
    }

    private static String plus(double number) {
        return (number < 0 ? " - " : " + ") + Math.abs(number);
    }

    private static String template() throws IOException {
        try (InputStream in = Objects.requireNonNull(UploadExport.class.getResourceAsStream("upload.adql"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
