package org.gaiasel.adql.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that gives rows, as it was written. */
public sealed interface Query {
    TextPosition at();

    record Select(
            TextPosition at,
            boolean isDistinct,
            @Nullable Long top,
            List<Item> items,
            List<TableReference> from,
            @Nullable Expression where,
            List<Expression> groupBy,
            @Nullable Expression having,
            Order order)
            implements Query {}

    /** UNION, INTERSECT or EXCEPT, with ALL if it was given. */
    record SetOperation(TextPosition at, Query left, String operator, Query right) implements Query {}

    /** A set operation or a query in parentheses, followed by ORDER BY or OFFSET. */
    record Ordered(TextPosition at, Query query, Order order) implements Query {}

    record Order(List<SortKey> keys, long offset) {
        static final Order NONE = new Order(List.of(), 0);
    }

    record SortKey(Expression value, boolean isDescending, boolean nullsFirst) {}

    /** An entry of a select list. */
    sealed interface Item {}

    /** A star, after the name of a table or alone. */
    record AllColumns(TextPosition at, List<Name> table) implements Item {}

    record ValueItem(Expression value, @Nullable Name alias) implements Item {}
}
