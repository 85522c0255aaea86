package org.gaiasel.gateway.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.ColumnName;
import org.gaiasel.adql.syntax.Expression.Exists;
import org.gaiasel.adql.syntax.Rewrite;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.adql.syntax.TableReference.Derived;

/**
 * Narrows a subquery in FROM that the archive cannot take whole by the local rows that it is matched with. That such a row
 * exists follows from the join, and is a condition on the subquery alone, which can move into it.
 *
 * @param outside the rows of the query around the clause, or of the left side of its outer join
 */
record DerivedMatches(Division division, FromDivider from, Optional<Store> outside) {
    /** Changes both lists. */
    void add(List<TableReference> tables, List<Expression> conditions) {
        for (TableReference table : List.copyOf(tables)) {
            if (isWide(table, conditions)) {
                String range = Trees.range(table);
                outside.filter(store ->
                                !links(conditions, range, Set.of(store.range())).isEmpty())
                        .or(() -> storePartner(range, tables, conditions))
                        .ifPresent(store ->
                                conditions.add(hasMatch(store, links(conditions, range, Set.of(store.range())))));
            }
        }
    }

    /** Groups are few, and a condition on local rows would keep the archive from making them. */
    private boolean isWide(TableReference table, List<Expression> conditions) {
        ArchiveView view = division.view();
        return table instanceof Derived derived
                && view.readsArchive(table)
                && !view.holds(table)
                && !Trees.isVolatile(derived.query())
                && !Trees.has(Trees.whole(table), Trees::isAggregate)
                && !Confinement.confines(
                        List.of(table),
                        conditions.stream()
                                .filter(test -> Sets.liesIn(test, Trees.ranges(table)))
                                .toList());
    }

    private Optional<Store> storePartner(String range, List<TableReference> tables, List<Expression> conditions) {
        for (int i = 0; i < tables.size(); i++) {
            TableReference table = tables.get(i);
            // Our maps cover the sky, so they narrow nothing.
            boolean hasMap = Trees.tables(Trees.whole(table)).stream()
                    .anyMatch(named -> Trees.tableName(named).schema().equals("gaiasel"));
            if (!hasMap
                    && !division.view().readsArchive(table)
                    && !links(conditions, range, Trees.ranges(table)).isEmpty()
                    && from.canStore(List.of(table))) {
                Store store = from.store(List.of(table), conditions);
                tables.set(i, store.table());
                return Optional.of(store);
            }
        }
        return Optional.empty();
    }

    private List<Expression> links(List<Expression> conditions, String range, Set<String> local) {
        return from.captured(conditions).stream()
                .filter(test -> Sets.liesIn(test, Sets.union(local, Set.of(range)))
                        && Sets.touches(test, local)
                        && Sets.touches(test, Set.of(range))
                        && Confinement.isMatch(test)
                        && !Trees.hasRandom(test)
                        && !Trees.hasSubquery(test))
                .toList();
    }

    /** The stored table is read a second time, and so needs another range. */
    private Expression hasMatch(Store store, List<Expression> links) {
        ArchiveView view = division.view();
        String again = division.newColumns().range();
        Rewrite renaming = view.replacing(
                part -> part instanceof ColumnName column && Trees.range(column).equals(store.range())
                        ? view.like(Nodes.column(again, Trees.name(column)), part)
                        : null);
        return new Exists(
                Nodes.NOWHERE,
                Nodes.select(List.of(), List.of(Nodes.table(store.name(), again)), renaming.expressions(links)));
    }
}
