package org.gaiasel.formats.map;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.udf.M10Map.Cell;
import org.jspecify.annotations.Nullable;

/** Cells as a table to be written. The columns have the names that {@code gaiasel.m10_cells} gives them. */
final class CellRows implements Rows {
    static final Field ORDER = field("hpx_order", DataType.INT, null, "meta.code", "HEALPix order", Cell::order);
    static final Field CELL = field("hpx", DataType.LONG, null, "pos.healpix", "NESTED ICRS cell", Cell::index);
    static final Field UNIQ = field(
            "uniq", DataType.LONG, null, "pos.healpix", "4 * 4^order + cell", c -> Orders.uniq(c.order(), c.index()));
    static final Field M10 = field(
            "m10", DataType.DOUBLE, "mag", "phot.mag;stat.median", "Median G of sources with few transits", Cell::m10);
    static final Field TRACERS = field(
            "n_tracers",
            DataType.INT,
            null,
            "meta.number",
            "Sources in M10",
            c -> c.tracers() > 0 ? c.tracers() : null);
    static final Field ERROR =
            field("m10_error", DataType.DOUBLE, "mag", "stat.error;phot.mag", "Sampling error of M10", Cell::m10Error);
    static final Field SIMULATED =
            field("is_simulated", DataType.BOOLEAN, null, "meta.code", "This is not the real sky", c -> true);

    private final Iterator<Cell> cells;
    private final List<Field> fields;
    private @Nullable Cell cell;

    /** A column and how a cell fills it. */
    record Field(Column column, Function<Cell, @Nullable Object> value) {
        Field named(String name) {
            return new Field(column.named(name), value);
        }
    }

    CellRows(Iterator<Cell> cells, List<Field> fields) {
        this.cells = cells;
        this.fields = fields;
    }

    static Field release(Release release) {
        return field(
                "gaia_release",
                DataType.TEXT,
                null,
                "meta.version",
                "The release that M10 describes",
                c -> release.name());
    }

    static Field model(String name) {
        return field("gaiasel_model", DataType.TEXT, null, "meta.id", "The calibration that goes with M10", c -> name);
    }

    @Override
    public List<Column> columns() {
        return fields.stream().map(Field::column).toList();
    }

    @Override
    public boolean next() {
        cell = cells.hasNext() ? cells.next() : null;
        return cell != null;
    }

    @Override
    public @Nullable Object get(int column) {
        Object value = fields.get(column).value().apply(Objects.requireNonNull(cell, "no current row"));
        return value instanceof Double number && number.isNaN() ? null : value;
    }

    @Override
    public String location() {
        return String.valueOf(cell);
    }

    @Override
    public void close() {}

    private static Field field(
            String name,
            DataType type,
            @Nullable String unit,
            String ucd,
            String description,
            Function<Cell, @Nullable Object> value) {
        return new Field(Column.of(name, type).described(unit, ucd, description), value);
    }
}
