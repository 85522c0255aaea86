package org.gaiasel.formats.output;

import org.jspecify.annotations.Nullable;

/** A remark about a whole table: VOTable's INFO element. */
public record Info(
        String name,
        String value,
        @Nullable String ucd,
        @Nullable String text) {
    private static final String STATUS = "QUERY_STATUS";

    /** The name under which a result says that one of its tables or maps is not of the real sky. */
    public static final String SIMULATED = "gaiasel_simulated";

    public static final String WARNING = "warning";

    /** Stands before the table of a query that has begun well (DALI 1.1, 4.4). */
    public static final Info OK = of(STATUS, "OK");

    /** Stands after a table that was cut short. */
    public static final Info OVERFLOW = of(STATUS, "OVERFLOW");

    public static Info of(String name, String value) {
        return new Info(name, value, null, null);
    }

    /** A reason to doubt a result. Clients show either the value or the text, so both hold it. */
    public static Info warning(String message) {
        return new Info(WARNING, message, null, message);
    }

    public static Info error(String message) {
        return new Info(STATUS, "ERROR", null, message);
    }

    public boolean isError() {
        return name.equals(STATUS) && value.equals("ERROR");
    }

    public boolean isOverflow() {
        return name.equals(STATUS) && value.equals(OVERFLOW.value);
    }

    /** The value and the text as one, for a format that has no place for both. */
    public String summary() {
        return text == null || text.equals(value) ? value : value + ": " + text;
    }
}
