package org.gaiasel.gateway.plan;

import java.util.Optional;
import java.util.OptionalLong;

/**
 * What the query around a part needs of it.
 *
 * @param isPlain whether rows that are missing from the part's end are only missing from the result's end
 * @param rows how many of its first rows are of use, if not all
 * @param outside the rows of the query around it, by whose columns it may be narrowed
 */
record Demand(boolean isPlain, OptionalLong rows, Optional<Store> outside) {
    static final Demand WHOLE = new Demand(false, OptionalLong.empty(), Optional.empty());

    static Demand within(Optional<Store> outside) {
        return new Demand(false, OptionalLong.empty(), outside);
    }
}
