package org.gaiasel.adql.syntax;

import java.util.Arrays;
import java.util.List;

/** What CAST can make (ADQL 4.7.1). */
public enum CastType {
    SMALLINT,
    INTEGER("INT"),
    BIGINT("LONG"),
    REAL,
    DOUBLE_PRECISION("DOUBLE"),
    CHAR,
    VARCHAR("TEXT"),
    TIMESTAMP,
    POINT,
    CIRCLE,
    POLYGON;

    private final String otherName;

    CastType() {
        this("");
    }

    CastType(String otherName) {
        this.otherName = otherName;
    }

    static CastType named(String name, TextPosition at, Dialect dialect) {
        for (CastType type : values()) {
            if (type.toString().equalsIgnoreCase(name)) {
                return type;
            }
            if (type.otherName.equalsIgnoreCase(name)) {
                dialect.allowExtension(at, name + " for " + type);
                return type;
            }
        }
        List<String> names = Arrays.stream(values()).map(CastType::toString).toList();
        throw at.fault("CAST has no type " + name + "; it has " + String.join(", ", names));
    }

    @Override
    public String toString() {
        return name().replace('_', ' ');
    }
}
