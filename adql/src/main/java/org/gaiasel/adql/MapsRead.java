package org.gaiasel.adql;

import java.util.Set;

/**
 * The M10 maps on which a query's result depends.
 *
 * @param readsAny whether the choice is made only as the query runs, so that it may be any map
 */
public record MapsRead(boolean readsDefault, Set<String> named, boolean readsAny) {
    public boolean includes(String map, boolean isDefault) {
        return readsAny || (readsDefault && isDefault) || named.contains(map);
    }

    public boolean isEmpty() {
        return !readsDefault && !readsAny && named.isEmpty();
    }
}
