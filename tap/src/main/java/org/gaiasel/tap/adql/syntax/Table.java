package org.gaiasel.tap.adql.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry of a FROM clause, as it was written. */
public sealed interface Table {
    record Named(List<Name> path, @Nullable Name alias) implements Table {}

    record Derived(Query query, @Nullable Name alias) implements Table {}

    /** A join has ON or USING or is natural, or else it is a cross join. */
    record Join(
            Position at,
            Table left,
            JoinKind kind,
            Table right,
            boolean isNatural,
            List<Name> using,
            @Nullable Expression on)
            implements Table {}

    enum JoinKind {
        INNER,
        LEFT,
        RIGHT,
        FULL
    }
}
