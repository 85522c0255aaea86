package org.gaiasel.adql;

/**
 * How large a query's text may be.
 *
 * @param maxLength in characters
 * @param maxNesting how deep parentheses and CASE may lie within each other
 */
public record QueryLimits(int maxLength, int maxNesting) {
    /** Room for an IN list of 90,000 source ids. */
    public static final QueryLimits DEFAULT = new QueryLimits(2_000_000, 100);
}
