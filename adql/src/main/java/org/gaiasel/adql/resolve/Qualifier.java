package org.gaiasel.adql.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.adql.Translation;
import org.gaiasel.adql.portable.Clauses;
import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.portable.Qualified;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Name;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Rewrite;
import org.gaiasel.adql.syntax.Statement;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.adql.syntax.TextPosition;
import org.gaiasel.adql.typed.From;
import org.gaiasel.adql.typed.GaiaIds;
import org.gaiasel.adql.typed.Output;
import org.gaiasel.adql.typed.Relation;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;
import org.gaiasel.common.table.Column;

/** Copies a resolved statement into the qualified form that {@link org.gaiasel.adql.portable} describes. */
public final class Qualifier extends Rewrite {
    private final Bindings bindings;
    private final Map<Expression, Column> types = new HashMap<>();
    /** The entries of select lists, for which their aliases stand. */
    private final IdentityHashMap<Term, Expression> selected = new IdentityHashMap<>();

    private final Set<String> storedRanges = new HashSet<>();
    private boolean hasForeignCalls;

    private Qualifier(Bindings bindings) {
        this.bindings = bindings;
    }

    public static Qualified qualify(Statement statement, Bindings bindings, Translation translation) {
        Qualifier qualifier = new Qualifier(bindings);
        List<Statement.CommonTable> with = new ArrayList<>();
        for (Statement.CommonTable table : statement.with()) {
            with.add(new Statement.CommonTable(commonName(with.size()), List.of(), qualifier.query(table.query())));
        }
        Statement qualified = new Statement(with, qualifier.query(statement.query()));
        if (qualifier.hasForeignCalls) {
            qualifier
                    .types
                    .keySet()
                    .removeIf(value -> Trees.has(value, Trees::isForeign)
                            || !qualifier.storedRanges.containsAll(Trees.uses(value)));
        }
        return new Qualified(qualified, qualifier.types, translation, qualifier.hasForeignCalls);
    }

    @Override
    protected TextPosition place(TextPosition at) {
        return Nodes.NOWHERE;
    }

    @Override
    public Expression expression(Expression expression) {
        if (bindings.readAs.get(expression) instanceof Expression condition) {
            return expression(condition);
        }
        hasForeignCalls |= Trees.isForeign(expression);
        Term term = Objects.requireNonNull(bindings.terms.get(expression));
        if (expression instanceof Expression.Call call && term.equals(Term.Operation.RANDOM)) {
            // It keeps its place, so that no later stage takes it for another call.
            return typed(new Expression.Call(call.at(), "RAND", false, List.of()), term);
        }
        return expression instanceof Expression.ColumnName
                ? spelled(term)
                : typed(explicit(super.expression(expression), term), term);
    }

    @Override
    public Query query(Query query) {
        if (query instanceof Query.SetOperation) {
            return super.query(query);
        }
        Query.Select select = (Query.Select) bindings.readAs.getOrDefault(query, query);
        Relation.Select resolved = (Relation.Select) Objects.requireNonNull(bindings.relations.get(query));
        List<TableReference> from = select.from().stream().map(this::table).toList();
        Clauses clauses = new Clauses(values(select, resolved), from, Trees.conjuncts(optional(select.where())));
        clauses.isDistinct = select.isDistinct();
        clauses.top = select.top();
        clauses.offset = select.order().offset();
        clauses.having = Trees.conjuncts(optional(select.having()));
        clauses.groupBy = IntStream.range(0, select.groupBy().size())
                .mapToObj(i -> key(select.groupBy().get(i), resolved.groupBy().get(i), clauses))
                .toList();
        clauses.orderBy = IntStream.range(0, resolved.orderBy().size())
                .mapToObj(i -> {
                    Query.SortKey key = select.order().keys().get(i);
                    return new Query.SortKey(
                            key(key.value(), resolved.orderBy().get(i).term(), clauses),
                            key.isDescending(),
                            key.nullsFirst());
                })
                .toList();
        return clauses.select();
    }

    @Override
    public TableReference table(TableReference table) {
        if (table instanceof TableReference.Join join) {
            return join(join);
        }
        From entry = Objects.requireNonNull(bindings.entries.get(table));
        if (entry instanceof From.Stored stored) {
            storedRanges.add(stored.range());
            return Nodes.table(stored.table().name(), stored.range());
        }
        if (entry instanceof From.Derived dual && table instanceof TableReference.Named) {
            return new TableReference.Derived(Nodes.select(List.of(), List.of(), List.of()), Nodes.name(dual.range()));
        }
        return entry instanceof From.Common common
                ? new TableReference.Named(List.of(commonName(common.index())), Nodes.name(common.range()))
                : new TableReference.Derived(
                        query(((TableReference.Derived) table).query()), Nodes.name(((From.Derived) entry).range()));
    }

    private TableReference join(TableReference.Join join) {
        TableReference left = table(join.left());
        TableReference right = table(join.right());
        List<Expression> on = new ArrayList<>(Trees.conjuncts(optional(join.on())));
        List<Term> pairs = bindings.equated.getOrDefault(join, List.of());
        for (int i = 0; i < pairs.size(); i += 2) {
            Term equality = Conditions.comparison(pairs.get(i), "=", pairs.get(i + 1), join.at());
            on.add(explicit(Nodes.compare(spelled(pairs.get(i)), "=", spelled(pairs.get(i + 1))), equality));
        }
        return join.kind() == TableReference.JoinKind.RIGHT
                ? Nodes.join(/* left= */ right, TableReference.JoinKind.LEFT, /* right= */ left, on)
                : Nodes.join(left, join.kind(), right, on);
    }

    /** Writes out what the resolver has read into a test and an archive would not: ids in text, and 'nan'. */
    private Expression explicit(Expression test, Term resolved) {
        List<Term> sides = resolved.operands();
        if (test instanceof Expression.Comparison pair && resolved instanceof Term.Comparison) {
            return Nodes.compare(asId(pair.left(), sides.get(0)), pair.operator(), asId(pair.right(), sides.get(1)));
        }
        if (test instanceof Expression.Comparison pair
                && Stream.of(pair.left(), pair.right())
                        .anyMatch(side -> side instanceof Expression.StringLiteral text
                                && text.text().equalsIgnoreCase("nan"))) {
            return new Expression.Not(
                    pair.at(),
                    new Expression.IsNull(
                            pair.at(), pair.left() instanceof Expression.StringLiteral ? pair.right() : pair.left()));
        }
        if (test instanceof Expression.InList in) {
            List<Expression> list = IntStream.range(0, in.list().size())
                    .mapToObj(i -> asId(in.list().get(i), sides.get(i + 1)))
                    .toList();
            return new Expression.InList(in.at(), asId(in.value(), sides.get(0)), list);
        }
        if (test instanceof Expression.InQuery in && resolved instanceof Term.Subquery subquery) {
            Expression listed = Nodes.column("listed", 0);
            Expression read = asId(listed, subquery.rows().outputs().get(0).term());
            Query rows = read.equals(listed)
                            || Trees.function(Trees.values(in.query()).get(0)).equalsIgnoreCase(GaiaIds.READER)
                    ? in.query()
                    : Nodes.select(
                            List.of(read),
                            List.of(new TableReference.Derived(in.query(), Nodes.name("listed"))),
                            List.of());
            return new Expression.InQuery(in.at(), asId(in.value(), sides.get(0)), rows);
        }
        return test;
    }

    private Expression asId(Expression value, Term resolved) {
        return GaiaIds.releaseRead(resolved)
                .filter(release -> !Trees.function(value).equalsIgnoreCase(GaiaIds.READER))
                .map(release -> typed(
                        Nodes.call(GaiaIds.READER, value, new Expression.StringLiteral(Nodes.NOWHERE, release)),
                        resolved))
                .orElse(value);
    }

    /** Stars have become columns in the resolved list, so the entries that were written are found there by their terms. */
    private List<Expression> values(Query.Select select, Relation.Select resolved) {
        Queue<Expression> random = new ArrayDeque<>();
        for (Query.Item item : select.items()) {
            if (item instanceof Query.ValueItem value) {
                Term term = Objects.requireNonNull(bindings.terms.get(value.value()));
                Expression entry = expression(value.value());
                selected.putIfAbsent(term, entry);
                if (isRandom(term)) {
                    random.add(entry);
                }
            }
        }
        return resolved.outputs().stream()
                .map(output -> isRandom(output.term()) ? random.remove() : spelled(output.term()))
                .toList();
    }

    /** Two such entries have equal terms but other values, so each keeps the expression that was written for it. */
    private static boolean isRandom(Term term) {
        return term.has(Term.Operation.RANDOM::equals);
    }

    private Expression key(Expression written, Term resolved, Clauses clauses) {
        return resolved instanceof Term.Ordinal ordinal
                ? clauses.values.get(ordinal.number() - 1)
                : expression(written);
    }

    /** Writes what a name stands for: a column, an entry of the select list, or the two columns that FULL JOIN merges. */
    private Expression spelled(Term term) {
        if (term instanceof Term.Field field) {
            boolean isStored = field.source() != null && field.source().range().equals(field.range());
            return typed(
                    Nodes.column(
                            field.range(),
                            isStored && field.source() != null
                                    ? field.source().column().name()
                                    : field.name()),
                    term);
        }
        Expression entry = selected.get(term);
        if (entry != null) {
            return entry;
        }
        List<Expression> parts = term.operands().stream().map(this::spelled).toList();
        return parts.size() == 1 ? parts.get(0) : typed(Nodes.call("COALESCE", parts.get(0), parts.get(1)), term);
    }

    private Expression typed(Expression expression, Term term) {
        if (term.type() != Type.NULL && !(expression instanceof Expression.Junction)) {
            types.put(expression, new Output("value", term).column());
        }
        return expression;
    }

    private static Name commonName(int index) {
        return Nodes.name("w" + (index + 1));
    }
}
