package org.gaiasel.formats.table.gaia;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.ConvertedRows;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.value.Literals;
import org.gaiasel.formats.table.value.Spelling;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** Rows whose columns with a role can be trusted: an id is an integer, and a position is a number of degrees. */
public final class SourceRows implements ConvertedRows {
    private final Rows rows;
    private final List<Column> columns;
    private final @Nullable Role[] roles;

    /** Checks those of the wanted roles that the table has, and converts them if they are text. */
    public SourceRows(Rows rows, String table, Set<Role> wanted, Map<Role, String> named) {
        this.rows = rows;
        this.roles = new Role[rows.columns().size()];
        List<Column> checked = new ArrayList<>(rows.columns());
        Roles finder = new Roles(table, rows.columns(), named);
        wanted.stream()
                .sorted()
                .forEach(role -> finder.find(role).ifPresent(index -> {
                    if (roles[index] != null) {
                        throw new GaiaselException("%s, column %s: it cannot be both %s and %s"
                                .formatted(table, checked.get(index).name(), roles[index], role));
                    }
                    roles[index] = role;
                    checked.set(index, checked(table, checked.get(index), role));
                }));
        this.columns = List.copyOf(checked);
    }

    private static Column checked(String table, Column column, Role role) {
        DataType type = column.type();
        String problem = null;
        if (type.isText()) {
            return column.typed(role == Role.SOURCE_ID ? DataType.LONG : DataType.DOUBLE)
                    .shaped(null, null)
                    .described(role.isAngle() ? "deg" : column.unit(), column.ucd(), column.description());
        } else if (!type.isNumber()) {
            problem = "it holds " + type.sqlName() + ", not numbers";
        } else if (role == Role.SOURCE_ID && !type.isInteger()) {
            problem = "it holds floats, which cannot keep the 19 digits of an id; export it as 64-bit integers";
        } else if (role.isAngle() && column.unit() != null && !Angles.isDegrees(column.unit())) {
            problem = "its unit is " + column.unit() + "; convert it to degrees";
        }
        if (problem != null) {
            throw new GaiaselException("%s, column %s: %s%s".formatted(table, column.name(), problem, wayOut(role)));
        }
        return column;
    }

    private static String wayOut(Role role) {
        return " (if this column is not %1$s, give --column %1$s=NAME, or --column %1$s= for none)".formatted(role);
    }

    @Override
    public @Nullable Object get(int column) {
        Object value = rows.get(column);
        Role role = roles[column];
        if (role == null || value == null) {
            return value;
        }
        try {
            Object number = value instanceof String text
                    ? parse(text.strip(), role, rows.columns().get(column))
                    : value;
            if (role.isAngle() && number instanceof Number angle) {
                requireOnSky(angle, role);
            }
            return number;
        } catch (BadValue e) {
            throw e.at(this, column);
        }
    }

    private static @Nullable Object parse(String text, Role role, Column column) {
        if (Spelling.isMissing(text)) {
            return null;
        }
        if (role == Role.SOURCE_ID) {
            if (!SourceIds.resembles(text)) {
                throw new BadValue(text, "is not a Gaia id" + wayOut(role));
            }
            return SourceIds.parse(text);
        }
        if (!role.isAngle()) {
            return Literals.real(text);
        }
        if (column.unit() != null && !Angles.isDegrees(column.unit()) && !Angles.looksSexagesimal(text)) {
            throw new BadValue(text, "is in " + column.unit() + "; convert the column to degrees");
        }
        return Angles.parse(text, role, column.unit());
    }

    private static void requireOnSky(Number angle, Role role) {
        if (Double.isInfinite(angle.doubleValue())) {
            throw new BadValue(angle + " is not a position on the sky");
        }
        if ((role == Role.DEC || role == Role.B) && Math.abs(angle.doubleValue()) > 90) {
            throw new BadValue(angle + " is beyond 90 degrees; are " + (role == Role.DEC ? "ra and dec" : "l and b")
                    + " swapped?");
        }
    }

    @Override
    public Rows rows() {
        return rows;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }
}
