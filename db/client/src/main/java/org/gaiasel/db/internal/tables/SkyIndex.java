package org.gaiasel.db.internal.tables;

import org.gaiasel.db.internal.Sql;

/** A B-tree on a table's position that needs no extension. The columns are named as PostgreSQL stores them. */
public record SkyIndex(String raColumn, String decColumn) {
    /** Returns the statement that builds this index. */
    public String createSql(TableName table) {
        return "CREATE INDEX ON %s (%s, %s)"
                .formatted(table.quoted(), Sql.identifier(decColumn), Sql.identifier(raColumn));
    }
}
