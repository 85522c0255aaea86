package org.gaiasel.adql.syntax;

/** How much beyond the standard a query may use. */
public enum Dialect {
    /** ADQL 2.1 and no more. */
    STRICT,

    /**
     * Also CASE, TRUE and FALSE, conditions as values and values as conditions, subqueries as values, CROSS JOIN, NULLS
     * FIRST and LAST, SELECT without FROM, a subquery in FROM without a name, more names for types, reserved words as
     * names where they can mean nothing else, and a final semicolon.
     */
    EXTENDED;

    void allowExtension(TextPosition at, String what) {
        if (this == STRICT) {
            throw at.fault("ADQL 2.1 does not allow " + what);
        }
    }
}
