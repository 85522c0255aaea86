package org.gaiasel.adql.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry of a FROM clause, as it was written. */
public sealed interface TableReference {
    record Named(List<Name> path, @Nullable Name alias) implements TableReference {}

    record Derived(Query query, @Nullable Name alias) implements TableReference {}

    /** A join has ON or USING or is natural, or else it is a cross join. */
    record Join(
            TextPosition at,
            TableReference left,
            JoinKind kind,
            TableReference right,
            boolean isNatural,
            List<Name> using,
            @Nullable Expression on)
            implements TableReference {}

    enum JoinKind {
        INNER,
        LEFT,
        RIGHT,
        FULL
    }
}
