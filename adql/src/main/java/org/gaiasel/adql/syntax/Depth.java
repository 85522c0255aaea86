package org.gaiasel.adql.syntax;

import java.util.function.Supplier;

/**
 * Bounds the depth that a tree gains without parentheses, from chains of arithmetic, joins or set operations. Every later
 * stage recurses over that depth, and so does PostgreSQL.
 */
final class Depth {
    private static final int LONGEST_CHAIN = 500;

    private int links;

    <T> T within(TextPosition at, int moreLinks, Supplier<T> builder) {
        links += moreLinks;
        if (links > LONGEST_CHAIN) {
            throw at.fault("more than " + LONGEST_CHAIN + " operations are chained here");
        }
        T built = builder.get();
        links -= moreLinks;
        return built;
    }
}
