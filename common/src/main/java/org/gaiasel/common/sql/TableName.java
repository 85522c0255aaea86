package org.gaiasel.common.sql;

/** A table's schema and name, exactly and without quotes. */
public record TableName(String schema, String table) {
    /** Returns the name as it goes into SQL. */
    public String quoted() {
        return Sql.identifier(schema) + "." + Sql.identifier(table);
    }

    @Override
    public String toString() {
        return schema + "." + table;
    }
}
