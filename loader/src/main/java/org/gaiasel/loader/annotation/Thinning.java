package org.gaiasel.loader.annotation;

import org.jspecify.annotations.Nullable;

/**
 * Keeps a row if {@link Uniform} of its key and the seed is below its probability.
 *
 * @param keyColumn null to take the row's number, from 0
 */
public record Thinning(long seed, @Nullable String keyColumn) {
    /**
     * What thinning did.
     *
     * @param expected the sum of the probabilities
     * @param deviation the standard deviation of the number kept
     * @param undecided the rows that were dropped for having no probability or no key
     */
    public record Thinned(long kept, double expected, double deviation, long undecided) {}

    /** Returns the rule, as a query would write it. */
    String inWords(String probability) {
        return "Rows kept where gaiasel_uniform(%s, %d) < %s"
                .formatted(keyColumn == null ? "the row's number from 0" : keyColumn, seed, probability);
    }
}
