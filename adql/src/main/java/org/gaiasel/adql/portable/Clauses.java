package org.gaiasel.adql.portable;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.NumberLiteral;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Query.Item;
import org.gaiasel.adql.syntax.Query.Order;
import org.gaiasel.adql.syntax.Query.Select;
import org.gaiasel.adql.syntax.Query.SortKey;
import org.gaiasel.adql.syntax.Query.ValueItem;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.adql.typed.Output;
import org.jspecify.annotations.Nullable;

/** The clauses of one qualified SELECT, to be read and changed. WHERE and HAVING are lists of conditions that all hold. */
public final class Clauses {
    public boolean isDistinct;
    public @Nullable Long top;
    public List<Expression> values;
    public List<TableReference> from;
    public List<Expression> where;
    public List<Expression> groupBy = List.of();
    public List<Expression> having = List.of();
    public List<SortKey> orderBy = List.of();
    public long offset;

    public Clauses(List<Expression> values, List<TableReference> from, List<Expression> where) {
        this.values = values;
        this.from = from;
        this.where = where;
    }

    public static Clauses of(Query query) {
        Select select = (Select) query;
        Clauses clauses = new Clauses(Trees.values(select), select.from(), Trees.conjuncts(select.where()));
        clauses.isDistinct = select.isDistinct();
        clauses.top = select.top();
        clauses.groupBy = select.groupBy();
        clauses.having = Trees.conjuncts(select.having());
        clauses.orderBy = select.order().keys();
        clauses.offset = select.order().offset();
        return clauses;
    }

    public Select select() {
        List<Expression> some = values.isEmpty() ? List.of(Nodes.number(1)) : values;
        List<Item> items = IntStream.range(0, some.size())
                .<Item>mapToObj(i -> new ValueItem(some.get(i), Nodes.name(Output.sqlName(i))))
                .toList();
        return new Select(
                Nodes.NOWHERE,
                isDistinct,
                top,
                items,
                List.copyOf(from),
                Nodes.all(where),
                groupBy,
                Nodes.all(having),
                new Order(orderBy, offset));
    }

    /** Returns what is computed after the rows are grouped, if they are. */
    public List<Expression> results() {
        return Stream.of(values.stream(), having.stream(), orderBy.stream().map(SortKey::value))
                .flatMap(part -> part)
                .toList();
    }

    /** Changes each of {@link #results}. */
    public void changeResults(UnaryOperator<Expression> change) {
        values = values.stream().map(change).toList();
        having = having.stream().map(change).toList();
        orderBy = orderBy.stream()
                .map(key -> new SortKey(change.apply(key.value()), key.isDescending(), key.nullsFirst()))
                .toList();
    }

    public boolean isGrouped() {
        return !groupBy.isEmpty() || !having.isEmpty() || results().stream().anyMatch(Trees::hasAggregate);
    }

    public boolean isLimited() {
        return top != null || offset > 0;
    }

    /** Whether each row of the result is computed from one row of FROM, and the same way each time. */
    public boolean isRowByRow() {
        return !isGrouped() && !isDistinct && !isLimited() && values.stream().noneMatch(Trees::hasRandom);
    }

    /**
     * Returns the SELECT as the resolver reads it. To that a number is no key but a place in the select list, and two
     * subqueries are never the same key.
     */
    public Select resolvable() {
        Clauses copy = of(select());
        copy.groupBy = groupBy.stream().map(this::key).toList();
        copy.orderBy = orderBy.stream()
                .map(key -> new SortKey(key(key.value()), key.isDescending(), key.nullsFirst()))
                .toList();
        return copy.select();
    }

    private Expression key(Expression key) {
        if (values.contains(key)) {
            return Nodes.number(values.indexOf(key) + 1);
        }
        return key instanceof NumberLiteral ? Nodes.binary(key, "+", Nodes.number(0)) : key;
    }
}
