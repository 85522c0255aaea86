package org.gaiasel.formats.map;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.gaiasel.common.sky.KeyedCells;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.SourceId;

/**
 * A map for an archive that has none of our functions: a table to upload as {@code m10}, and the query that joins it to
 * {@code gaia_source}. The query uses only what ADQL makes mandatory, so it has no CASE, GREATEST or COALESCE. Every
 * operation is in parentheses, since VOLLT 2.1 reads {@code a - b + c} as {@code a - (b + c)}. There is no logarithm,
 * since AIP takes one inside another function to the base 10. The outer ABS keeps VOLLT's rounding from
 * going below 0.
 *
 * <p>{@link KeyedCells} explains the join.
 */
public final class UploadExport {
    private static final String U = "((m.x - s.phot_g_mean_mag) / m.w)";

    private final MapExport export;
    private final KeyedCells keyed;
    private final int finest;
    private final int key;

    public UploadExport(MapExport export) {
        this.export = export;
        this.keyed = KeyedCells.of(export.map());
        this.finest = keyed.finest();
        this.key = keyed.keyOrder();
    }

    /** Writes the table in the format that the file's name ends in, which must be {@linkplain MapExport#isTable a table's}. */
    public void write(Path file) throws IOException {
        List<CellRows.Field> fields = new ArrayList<>(cellFields());
        fields.add(CellRows.M10);
        export.writeTable(file, keyed.rows(export.map()), fields);
    }

    /** Returns the query, to which a WHERE clause can be appended. */
    public String query() throws IOException {
        Model model = export.map().model();
        List<String> cells =
                cellFields().stream().map(field -> field.column().name()).toList();
        String join = key == finest
                ? "m.%s = %s".formatted(cells.get(0), cellOfSource(key))
                : "(m.%s / %s) = %s\n  AND %s BETWEEN m.%1$s AND m.%5$s"
                        .formatted(
                                cells.get(0),
                                KeyedCells.span(key, finest),
                                cellOfSource(key),
                                cellOfSource(finest),
                                cells.get(1));
        return (export.isSimulated() ? "-- The map is SIMULATED. It is not the real sky.\n" : "")
                + template()
                        .replace("${tail}", exponent("(m.z * " + positivePart(U) + ")"))
                        .replace("${bend}", exponent("ABS" + U))
                        .replace("${cells}", "u." + String.join(", u.", cells))
                        .replace("${x}", brokenLine(model.ax(), model.bx(), model.cx(), model.mBreak()))
                        .replace("${y}", brokenLine(model.ay(), model.by(), model.cy(), model.mBreak()))
                        .replace("${z}", brokenLine(model.az(), model.bz(), model.cz(), model.mBreak()))
                        .replace("${join}", join);
    }

    private List<CellRows.Field> cellFields() {
        return key == finest
                ? List.of(cellField("", keyed::first))
                : List.of(cellField("_first", keyed::first), cellField("_last", keyed::last));
    }

    private CellRows.Field cellField(String suffix, ToLongFunction<Cell> index) {
        return new CellRows.Field(
                Column.of("hpx" + finest + suffix, DataType.INT)
                        .described(null, "pos.healpix", "NESTED ICRS cell of order " + finest),
                cell -> (int) index.applyAsLong(cell));
    }

    private static String cellOfSource(int order) {
        return "(s.source_id / " + SourceId.first(order, 1) + ")";
    }

    private static String brokenLine(double a, double b, double c, double mBreak) {
        return "(((%s * u.m10) + %s)\n      + (%s * %s))"
                .formatted(number(a), number(b), number(c - a), positivePart("(u.m10 - " + number(mBreak) + ")"));
    }

    /** Returns max(a, 0), for an expression in parentheses. */
    private static String positivePart(String a) {
        return "((%s + ABS%1$s) / 2)".formatted(a);
    }

    /** Returns -min(a, 40). PostgreSQL refuses an EXP that underflows. */
    private static String exponent(String a) {
        return "(" + positivePart("(40 - " + a + ")") + " - 40)";
    }

    /** Java writes a point before an exponent, which AIP needs. Some servers would print two minus signs as a comment. */
    private static String number(double value) {
        return Math.copySign(1, value) < 0 ? "(" + value + ")" : String.valueOf(value);
    }

    private static String template() throws IOException {
        try (InputStream in = Objects.requireNonNull(UploadExport.class.getResourceAsStream("upload.adql"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
