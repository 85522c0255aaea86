package org.gaiasel.gateway.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Rewrite;
import org.gaiasel.adql.syntax.TableReference;
import org.jspecify.annotations.Nullable;

/** The rows of a local query, numbered in a further column, so that the archive's rows can be tied to them. */
public final class Store implements Step {
    public static final String ROW_NUMBER = "n";

    private final SelectList columns;
    private final Supplier<Query> query;
    private final Set<String> ranges;
    private @Nullable Fetch source;

    /** Keeps whichever columns of these tables are asked for later. */
    Store(SelectList columns, List<TableReference> tables, List<Expression> conditions) {
        this.columns = columns;
        this.ranges = Trees.ranges(tables);
        this.query = () -> Nodes.select(columns.values(), tables, conditions);
    }

    /** Keeps a whole result. */
    Store(SelectList columns, Query query) {
        this.columns = columns;
        this.ranges = Set.of();
        this.query = () -> query;
    }

    public Query query() {
        return query.get();
    }

    /** Returns the fetch that is to be repeated, each time for more rows, until this query reaches its TOP. */
    public Optional<Fetch> widened() {
        return Optional.ofNullable(source);
    }

    void widen(Fetch fetch) {
        source = fetch;
    }

    Expression rowNumber() {
        return Nodes.column(range(), ROW_NUMBER);
    }

    @Override
    public String range() {
        return columns.range();
    }

    @Override
    public Rewrite capture() {
        return columns.capture(ranges);
    }
}
