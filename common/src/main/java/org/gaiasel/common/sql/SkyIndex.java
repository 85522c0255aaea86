package org.gaiasel.common.sql;

import org.jspecify.annotations.Nullable;

/**
 * A B-tree on a table's position that needs no extension. The columns are named as PostgreSQL stores them, hold degrees,
 * and may be of any numeric type. Rows with no valid position are allowed, and no cone finds them.
 *
 * <p>The migration that defines {@code sky_strip} explains the key. ANALYZE the table after building the index, since
 * the planner has no statistics on the key until then.
 *
 * @param extension the host's index, if that stands in for ours. Where it serves only a column of points, that column is
 *     named for both coordinates
 */
public record SkyIndex(
        String raColumn, String decColumn, @Nullable ExtensionIndex extension) {
    public SkyIndex(String raColumn, String decColumn) {
        this(raColumn, decColumn, null);
    }

    @Override
    public String toString() {
        return (raColumn.equals(decColumn) ? raColumn : raColumn + " and " + decColumn) + " use its "
                + (extension == null ? "sky index" : extension);
    }

    /** Returns the statement that builds this index. */
    public String createSql(TableName table) {
        return "CREATE INDEX ON %1$s (gaiasel_internal.sky_strip(%2$s, %3$s), gaiasel_internal.sky_along(%2$s))"
                .formatted(table.quoted(), Sql.identifier(raColumn), Sql.identifier(decColumn));
    }
}
