package org.gaiasel.udf.internal.functions;

/** The type of an argument or of a result. */
public enum ValueType {
    DOUBLE("double precision", "DOUBLE"),
    BIGINT("bigint", "BIGINT"),
    TEXT("text", "VARCHAR"),
    /** ADQL has no boolean values, so a test gives 1 or 0 there. */
    BOOLEAN("boolean", "INTEGER");

    private final String sql;
    private final String adql;

    ValueType(String sql, String adql) {
        this.sql = sql;
        this.adql = adql;
    }

    public String sql() {
        return sql;
    }

    public String adql() {
        return adql;
    }
}
