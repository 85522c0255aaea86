package org.gaiasel.formats.table.gaia;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.release.ReleaseClue;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.ConvertedRows;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.value.Literals;
import org.gaiasel.formats.table.value.Spelling;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/**
 * Rows whose columns with a role can be trusted: an id is an integer, a position is a number of degrees, and a number
 * that stands for a missing value is null.
 */
public final class SourceRows implements ConvertedRows {
    private final Rows rows;
    private final Release release;
    private final List<Column> columns;
    private final @Nullable Role[] roles;
    private final double[] degreesPerUnit;
    private long gSentinels;

    /** Checks those of the wanted roles that the table has, and converts them if they are text or in another unit. */
    public SourceRows(Rows rows, Roles found, Set<Role> wanted) {
        this.rows = rows;
        this.release = found.release().map(ReleaseClue::release).orElse(Release.DR3);
        this.roles = new Role[rows.columns().size()];
        this.degreesPerUnit = new double[roles.length];
        List<Column> checked = new ArrayList<>(rows.columns());
        wanted.stream()
                .sorted()
                .forEach(role -> found.find(role).ifPresent(index -> {
                    Column column = checked.get(index);
                    if (roles[index] != null) {
                        throw new GaiaselException("%s, column %s: it cannot be both %s and %s"
                                .formatted(found.table(), column.name(), roles[index], role));
                    }
                    roles[index] = role;
                    degreesPerUnit[index] = role.isAngle() ? found.degreesPerUnit(role) : 1;
                    checked.set(index, checked(found.table(), column, role, degreesPerUnit[index]));
                }));
        this.columns = List.copyOf(checked);
    }

    private static Column checked(String table, Column column, Role role, double degreesPerUnit) {
        DataType type = column.type();
        String problem = null;
        if (!type.isNumber() && !type.isText()) {
            problem = "it holds " + type.sqlName() + ", not numbers";
        } else if (role == Role.SOURCE_ID && type.isNumber() && !type.isInteger()) {
            problem = SourceIds.IN_FLOATS + "; export it as 64-bit integers";
        } else if (type.isNumber() && Double.isNaN(degreesPerUnit)) {
            problem = "its unit is " + column.unit() + "; convert it to degrees";
        } else if (type.isText() || degreesPerUnit != 1) {
            return column.typed(role == Role.SOURCE_ID ? DataType.LONG : DataType.DOUBLE)
                    .shaped(null, null)
                    .described(role.isAngle() ? "deg" : column.unit(), column.ucd(), column.description());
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
            if (value instanceof String text) {
                return Spelling.isMissing(text.strip())
                        ? null
                        : checked(parse(text.strip(), role, column), role, column, 1);
            }
            return checked((Number) value, role, column, degreesPerUnit[column]);
        } catch (BadValue e) {
            throw e.at(this, column);
        }
    }

    private Number parse(String text, Role role, int column) {
        if (role == Role.SOURCE_ID) {
            if (!SourceIds.resembles(text)) {
                throw new BadValue(text, "is not a Gaia id" + wayOut(role));
            }
            return SourceIds.parse(text, release);
        }
        return role.isAngle()
                ? Angles.inDegrees(text, role, rows.columns().get(column).unit(), degreesPerUnit[column])
                : Literals.real(text);
    }

    private @Nullable Number checked(Number value, Role role, int column, double factor) {
        if (role == Role.G && Sentinels.isMagnitude(value.doubleValue())) {
            gSentinels++;
            return null;
        }
        if (!role.isAngle()) {
            return value;
        }
        if (Sentinels.isAngle(value.doubleValue(), role.isLatitude()) && factor >= 1) {
            return null;
        }
        Number angle = factor == 1 ? value : (Number) (value.doubleValue() * factor);
        if (Double.isInfinite(angle.doubleValue())) {
            throw new BadValue(angle + " is not a position on the sky");
        }
        if (factor > 1 && Math.abs(angle.doubleValue()) > (role.isLatitude() ? 90 : 2 * 360)) {
            throw new BadValue(value + " is too large, if its unit is "
                    + Angles.unitOf(rows.columns().get(column)).orElseThrow() + "; correct the unit");
        }
        if (role.isLatitude() && Math.abs(angle.doubleValue()) > 90) {
            throw new BadValue(angle + " is beyond 90 degrees; are " + (role == Role.DEC ? "ra and dec" : "l and b")
                    + " swapped?");
        }
        return angle;
    }

    /** How many of the values of G that were asked for so far stood for a missing one. */
    public long gSentinels() {
        return gSentinels;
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
