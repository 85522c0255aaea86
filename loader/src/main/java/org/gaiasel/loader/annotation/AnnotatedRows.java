package org.gaiasel.loader.annotation;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.ConvertedRows;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.gaia.SourceRows;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.jspecify.annotations.Nullable;

/** Rows as they are, with two columns more. */
final class AnnotatedRows implements ConvertedRows {
    private static final List<Column> ADDED = List.of(
            Column.of("m10", DataType.DOUBLE)
                    .described(
                            "mag",
                            "phot.mag;stat.median",
                            "Median G of the sources with few transits at this position"),
            Column.of("completeness", DataType.DOUBLE)
                    .described(null, "stat.probability", "Probability that such a source is in Gaia DR3"));

    private final Rows rows;
    private final Rows checked;
    private final SelectionFunction function;
    private final Model model;
    private final Locator place;
    private final int[] placeColumns;
    private final int gColumn;
    private final int width;
    private final List<Column> columns;
    private double m10;
    private double completeness;
    private long withCompleteness;

    AnnotatedRows(Rows rows, Roles roles, SelectionFunction function, Model model) {
        this.rows = rows;
        this.function = function;
        this.model = model;
        this.place = Locator.in(roles);
        this.placeColumns = place.roles().stream()
                .mapToInt(role -> roles.find(role).orElseThrow())
                .toArray();
        this.gColumn = roles.find(Role.G)
                .orElseThrow(() -> new GaiaselException(
                        roles.table() + " has no column for the G magnitude; name it with --column g=NAME"));
        Set<Role> used = EnumSet.copyOf(place.roles());
        used.add(Role.G);
        this.checked = new SourceRows(rows, roles.table(), used, roles.named());
        this.width = rows.columns().size();
        this.columns = Stream.concat(rows.columns().stream(), ADDED.stream()).toList();
        for (Column own : rows.columns()) {
            if (ADDED.stream().anyMatch(added -> added.name().equalsIgnoreCase(own.name()))) {
                throw new GaiaselException(
                        roles.table() + " already has a column " + own.name() + "; rename or remove it first");
            }
        }
    }

    /** The names of the columns from which the new ones are computed. */
    List<String> usedColumns() {
        return IntStream.concat(IntStream.of(placeColumns), IntStream.of(gColumn))
                .mapToObj(i -> columns.get(i).name())
                .toList();
    }

    long withCompleteness() {
        return withCompleteness;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public boolean next() {
        if (!rows.next()) {
            return false;
        }
        m10 = lookUp();
        completeness = checked.get(gColumn) instanceof Number g ? model.completeness(g.doubleValue(), m10) : Double.NaN;
        withCompleteness += Double.isNaN(completeness) ? 0 : 1;
        return true;
    }

    private double lookUp() {
        Number[] values = new Number[placeColumns.length];
        for (int i = 0; i < values.length; i++) {
            if (!(checked.get(placeColumns[i]) instanceof Number value)) {
                return Double.NaN;
            }
            values[i] = value;
        }
        try {
            return place.m10(function, values);
        } catch (GaiaselException e) {
            throw new BadValue(String.valueOf(e.getMessage())).at(rows, placeColumns[0]);
        }
    }

    @Override
    public @Nullable Object get(int column) {
        if (column < width) {
            return rows.get(column);
        }
        double value = column == width ? m10 : completeness;
        return Double.isNaN(value) ? null : value;
    }

    @Override
    public Rows rows() {
        return rows;
    }
}
