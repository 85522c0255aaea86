package org.gaiasel.udf.internal.functions;

import java.util.Locale;

/** The parameters of the functions. One name has one type and one meaning wherever it is used. */
public enum FunctionParameter {
    RA,
    DEC,
    L,
    B,
    RADIUS,
    G,
    G_MIN,
    G_MAX,
    COLOUR,
    M10,
    S,
    SOURCE_ID(ValueType.BIGINT),
    KEY(ValueType.BIGINT),
    SEED(ValueType.BIGINT),
    SAMPLE(ValueType.TEXT);

    private final ValueType type;

    FunctionParameter() {
        this(ValueType.DOUBLE);
    }

    FunctionParameter(ValueType type) {
        this.type = type;
    }

    public ValueType type() {
        return type;
    }

    /** Returns the name that users see. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
