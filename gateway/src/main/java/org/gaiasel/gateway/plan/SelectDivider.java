package org.gaiasel.gateway.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gaiasel.adql.portable.Clauses;
import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Query.SetOperation;
import org.gaiasel.adql.syntax.Query.SortKey;
import org.gaiasel.adql.syntax.TableReference.Derived;

/** Divides a query: it adds steps to the plan, and returns what is left to do on their tables. */
record SelectDivider(Division division) {
    Query divide(Query query, Demand demand) {
        ArchiveView view = division.view();
        if (!view.readsArchive(query)) {
            return query;
        }
        if (query instanceof SetOperation set) {
            Demand each = new Demand(
                    demand.isPlain() && set.operator().startsWith("UNION"),
                    set.operator().equals("UNION ALL") ? demand.rows() : OptionalLong.empty(),
                    demand.outside());
            return new SetOperation(set.at(), divide(set.left(), each), set.operator(), divide(set.right(), each));
        }
        Clauses select = Clauses.of(query);
        // A subquery that uses the query around it is run for each row of that, so its TOP and its groups are those of
        // a row.
        boolean standsAlone = Trees.uses(Trees.whole(query)).isEmpty();
        if (standsAlone && select.isGrouped()) {
            select = new RemoteGrouping(division).of(select).orElse(select);
        }
        return divide(select, demand, standsAlone && !select.isGrouped());
    }

    private Query divide(Clauses select, Demand demand, boolean keepsRows) {
        OptionalLong shown = LongStream.concat(
                        demand.rows().stream(), Stream.ofNullable(select.top).mapToLong(top -> top))
                .min();
        OptionalLong needed = keepsRows
                        && shown.isPresent()
                        && shown.getAsLong() < Integer.MAX_VALUE
                        && select.offset < Integer.MAX_VALUE
                ? OptionalLong.of(shown.getAsLong() + select.offset)
                : OptionalLong.empty();
        boolean isUnsorted = keepsRows && select.orderBy.isEmpty();
        boolean passesRows =
                isUnsorted && !select.isDistinct && select.from.size() == 1 && select.from.get(0) instanceof Derived;
        FromDivider from = new FromDivider(division);
        Joined joined = from.divide(
                select,
                new Demand(
                        demand.isPlain() && isUnsorted, passesRows ? needed : OptionalLong.empty(), demand.outside()));

        // A key that is drawn at random would be drawn again here.
        boolean isRandom = select.values.stream().anyMatch(Trees::hasRandom);
        Optional<Fetch> leading = from.sole()
                .filter(fetch ->
                        keepsRows && (isUnsorted || !isRandom) && fetch.sort(select.orderBy, demand.isPlain()));
        if (select.isDistinct && !isRandom && from.isExact()) {
            leading.ifPresent(Fetch::dropRepeats);
        }
        finish(select, from, joined);
        if (leading.isEmpty() || needed.isEmpty()) {
            return select.select();
        }
        if (from.isExact() && !select.isDistinct) {
            leading.get().limit(Math.max(1, needed.getAsLong()));
            return select.select();
        }
        select.top = shown.getAsLong();
        return widening(select, leading.get(), needed.getAsLong());
    }

    /** Reads every clause from the new tables, and divides the subqueries in them. */
    private void finish(Clauses select, FromDivider from, Joined joined) {
        List<Expression> where = new ArrayList<>(from.captured(joined.conditions()));
        select.changeResults(from::captured);
        Set<String> ranges = Trees.ranges(joined.tables());
        // A group has no row number by which to find the rows of its subquery.
        boolean isGrouped = select.isGrouped();
        boolean narrows = Stream.concat(where.stream(), isGrouped ? Stream.empty() : select.results().stream())
                        .anyMatch(part -> Subqueries.canBeNarrowed(division.view(), part, ranges))
                && from.canStore(joined.tables());
        Optional<Store> outside = narrows ? Optional.of(from.store(joined.tables(), where)) : Optional.empty();
        Subqueries ofRows = new Subqueries(division, outside);
        Subqueries ofResults = isGrouped ? new Subqueries(division, Optional.empty()) : ofRows;
        // A key must stay equal to the entry of the select list that it stands for.
        Map<Expression, Expression> done = new HashMap<>();
        UnaryOperator<Expression> once = value -> done.computeIfAbsent(from.captured(value), ofResults::expression);
        select.from = outside.map(store -> List.of(store.table())).orElseGet(() -> from.finished(joined.tables()));
        select.where = from.captured(where).stream().map(ofRows::condition).toList();
        select.groupBy = select.groupBy.stream().map(once).toList();
        select.changeResults(once);
    }

    /** Asks for some rows, and for more only if too few of them pass. */
    private Query widening(Clauses select, Fetch fetch, long needed) {
        fetch.limit(Math.min(Integer.MAX_VALUE, Math.max(1000, 4 * needed)));
        Store store = division.add(new Store(division.newColumns(), select.select()));
        store.widen(fetch);
        List<Expression> columns = IntStream.range(0, select.values.size())
                .<Expression>mapToObj(i -> Nodes.column(store.range(), i))
                .toList();
        Clauses stored = new Clauses(columns, List.of(store.table()), List.of());
        stored.orderBy = List.of(new SortKey(store.rowNumber(), false, false));
        return stored.select();
    }
}
