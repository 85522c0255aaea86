package org.gaiasel.adql.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gaiasel.adql.AdqlException;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Name;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.adql.syntax.TextPosition;
import org.gaiasel.adql.typed.From;
import org.gaiasel.adql.typed.Output;
import org.gaiasel.adql.typed.Relation;
import org.gaiasel.adql.typed.Term;
import org.jspecify.annotations.Nullable;

/** Resolves one SELECT, clause by clause in the order in which they take effect. */
final class SelectResolver {
    /** PostgreSQL's limit, less some room for the keys that it adds. */
    private static final int MOST_COLUMNS = 1600;

    private final Resolver resolver;
    private final Query.Select select;
    private final List<From> from = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();
    private final Scope scope;
    private final Grouping grouping;

    SelectResolver(Resolver resolver, Query.Select select, Scope outer) {
        this.resolver = resolver;
        this.select = select;
        Scope names = outer.inner();
        for (TableReference table : select.from()) {
            FromResolver.Resolved entry = new FromResolver(resolver, outer).resolve(table);
            from.add(entry.from());
            names = names.plus(entry.scope());
        }
        this.scope = names;
        this.grouping = new Grouping(names);
    }

    Relation resolve() {
        select.items().forEach(this::addItem);
        Term where = where();
        List<Term> groupBy = select.groupBy().stream().map(this::groupKey).toList();
        Term having = having();
        List<Relation.SortKey> orderBy = select.order().keys().stream()
                .map(key -> new Relation.SortKey(sortKey(key.value()), key.isDescending(), key.nullsFirst()))
                .toList();
        grouping.check(having != null);
        return new Relation.Select(
                select.isDistinct(),
                outputs,
                from,
                where,
                groupBy,
                having,
                orderBy,
                select.top(),
                select.order().offset());
    }

    private void addItem(Query.Item item) {
        if (item instanceof Query.AllColumns all) {
            if (scope.ranges().isEmpty()) {
                throw all.at().fault("* needs a table in FROM");
            }
            List<Output> columns = all.table().isEmpty()
                    ? scope.columns()
                    : scope.range(all.table()).columns();
            columns.forEach(column -> add(column, all.at()));
            return;
        }
        Query.ValueItem value = (Query.ValueItem) item;
        Term term = new TermResolver(resolver, scope).value(value.value());
        String name = value.alias() == null
                ? ColumnNames.implied(value.value(), scope, outputs.size() + 1)
                : value.alias().text();
        add(new Output(name, term), value.value().at());
    }

    private void add(Output output, TextPosition at) {
        if (outputs.size() == MOST_COLUMNS) {
            throw at.fault("a query can give at most " + MOST_COLUMNS + " columns");
        }
        outputs.add(output);
        grouping.addUse(output.term(), at);
    }

    /** SQL would refuse a name from the select list here. Users expect it to work, and it can mean nothing else. */
    private @Nullable Term where() {
        if (select.where() == null) {
            return null;
        }
        // In a subquery, a column of the query around it comes first, as SQL has it.
        Scope names = scope.outer() == null || scope.outer().isEmpty() ? scope.withAliases(repeatable()) : scope;
        Term condition = new TermResolver(resolver, names).rowCondition(select.where(), "WHERE");
        return new SkySearch(scope, resolver.reads()).narrowed(condition);
    }

    private @Nullable Term having() {
        if (select.having() == null) {
            return null;
        }
        Term condition = withAliases().condition(select.having());
        grouping.addUse(condition, select.having().at());
        return condition;
    }

    private Term groupKey(Expression key) {
        OptionalInt numbered = numbered(key);
        Term term = numbered.isPresent()
                ? outputs.get(numbered.getAsInt()).term()
                : withAliases().value(key);
        if (term.has(Term.Aggregate.class::isInstance)) {
            throw key.at().fault("GROUP BY cannot use an aggregate function");
        }
        grouping.addKey(resolver.budget().charge(term, key.at()));
        return numbered.isPresent()
                ? ordinal(numbered.getAsInt())
                : selected(term).orElse(unmistakable(term));
    }

    private Term sortKey(Expression key) {
        OptionalInt numbered = numbered(key);
        if (numbered.isPresent()) {
            return ordinal(numbered.getAsInt());
        }
        // Here, unlike in GROUP BY, a name means an entry of the select list before it means a column.
        if (key instanceof Expression.ColumnName column && column.path().size() == 1) {
            Name name = column.path().get(0);
            Optional<Output> named = Scope.only(name, Scope.named(name, outputs));
            if (named.isPresent()) {
                return ordinal(outputs.indexOf(named.get()));
            }
        }
        boolean mustMatch = select.isDistinct() || !select.groupBy().isEmpty();
        Term term = mustMatch ? withAliases().value(key) : withoutRandomEntries(key);
        grouping.addUse(term, key.at());
        if (!mustMatch && term.has(Term.Operation.RANDOM::equals)) {
            return unmistakable(term); // a draw of its own, whatever the select list has
        }
        if (select.isDistinct() && selected(term).isEmpty()) {
            throw key.at().fault("with SELECT DISTINCT, ORDER BY can use only what is in the select list");
        }
        return selected(term).orElse(unmistakable(term));
    }

    private Term withoutRandomEntries(Expression key) {
        try {
            return new TermResolver(resolver, scope.withAliases(repeatable())).value(key);
        } catch (AdqlException e) {
            withAliases().value(key); // throws whatever else is wrong
            throw key.at().fault("a column of RAND() can be a sort key only by itself; compute it in a subquery");
        }
    }

    /** The entries of the select list that have the same value if they are computed again. */
    private List<Output> repeatable() {
        return outputs.stream()
                .filter(output -> !output.term().has(Term.Operation.RANDOM::equals))
                .toList();
    }

    private TermResolver withAliases() {
        return new TermResolver(resolver, scope.withAliases(outputs));
    }

    private OptionalInt numbered(Expression key) {
        if (!(key instanceof Expression.NumberLiteral literal)) {
            return OptionalInt.empty();
        }
        double number = Double.parseDouble(literal.digits());
        if (number < 1 || number > outputs.size() || number % 1 != 0) {
            throw key.at()
                    .fault("there is no column %s: the select list has %d".formatted(literal.digits(), outputs.size()));
        }
        return OptionalInt.of((int) number - 1);
    }

    private Optional<Term> selected(Term term) {
        return IntStream.range(0, outputs.size())
                .filter(i -> outputs.get(i).term().equals(term))
                .mapToObj(this::ordinal)
                .findFirst();
    }

    private Term ordinal(int index) {
        return new Term.Ordinal(index + 1, outputs.get(index).term().type());
    }

    /** PostgreSQL would take a constant, or its negative, for the number of a column. */
    private static Term unmistakable(Term key) {
        return key.has(Term.Field.class::isInstance) ? key : new Term.Conversion(key, key.type());
    }
}
