package org.gaiasel.adql;

import java.util.Set;

/**
 * The subsamples on which a query's result depends.
 *
 * @param readsAny whether the choice is made only as the query runs, so that it may be any sample
 */
public record SamplesRead(Set<String> named, boolean readsAny) {
    public boolean includes(String sample) {
        return readsAny || named.contains(sample);
    }

    public boolean isEmpty() {
        return !readsAny && named.isEmpty();
    }
}
