package org.gaiasel.adql.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gaiasel.adql.syntax.Name;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.adql.typed.Coercion;
import org.gaiasel.adql.typed.From;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Output;
import org.gaiasel.adql.typed.Relation;
import org.gaiasel.adql.typed.Term;

/** Resolves the entries of a FROM clause. USING and NATURAL become ON, since SQL knows the columns by other names. */
final class FromResolver {
    /** An entry, and the names that it brings. */
    record Resolved(From from, Scope scope) {}

    private final Resolver resolver;
    private final Scope outer;

    FromResolver(Resolver resolver, Scope outer) {
        this.resolver = resolver;
        this.outer = outer;
    }

    Resolved resolve(TableReference table) {
        if (table instanceof TableReference.Join join) {
            return join(join, resolve(join.left()), resolve(join.right()));
        }
        Tables.Entry entry;
        if (table instanceof TableReference.Derived derived) {
            entry = resolver.tables().derived(resolver.query(derived.query(), outer), derived.alias());
        } else if (table instanceof TableReference.Named named
                && resolver.tables().isDual(named.path())) {
            Relation row = resolver.query(
                    resolver.parser().statement("SELECT 1 AS dummy").query(), Scope.EMPTY);
            entry = resolver.tables()
                    .derived(
                            row,
                            Objects.requireNonNullElse(
                                    named.alias(), named.path().get(named.path().size() - 1)));
        } else {
            TableReference.Named named = (TableReference.Named) table;
            entry = resolver.tables().named(named.path(), named.alias());
        }
        resolver.bindings().ifPresent(notes -> notes.entries.put(table, entry.from()));
        return new Resolved(entry.from(), outer.inner().plus(entry.range()));
    }

    private Resolved join(TableReference.Join join, Resolved left, Resolved right) {
        Scope both = left.scope().plus(right.scope());
        if (join.on() == null) {
            return merging(join, left, right);
        }
        Term on = new TermResolver(resolver, both).rowCondition(join.on(), "ON");
        if (join.kind() == TableReference.JoinKind.FULL && !equates(on, left.scope(), right.scope())) {
            throw join.at()
                    .fault(
                            "FULL JOIN needs an equality between its sides; for positions, use LEFT JOIN, then UNION ALL with the other side's rows WHERE NOT EXISTS a match");
        }
        // Every row of the side that an outer join keeps is read anyway, so only the other can be searched.
        Scope searchable = switch (join.kind()) {
            case INNER -> both;
            case LEFT -> right.scope();
            case RIGHT -> left.scope();
            case FULL -> Scope.EMPTY;
        };
        Term indexed = new SkySearch(searchable, resolver.reads()).narrowed(on);
        return new Resolved(new From.Join(left.from(), join.kind(), right.from(), indexed), both);
    }

    /** PostgreSQL makes a full join only by sorting or hashing on an equality. */
    private static boolean equates(Term condition, Scope left, Scope right) {
        if (condition instanceof Term.Junction junction) {
            return junction.isAnd() && junction.operands().stream().anyMatch(part -> equates(part, left, right));
        }
        return condition instanceof Term.Comparison pair
                && pair.operator().equals("=")
                && pair.operands().stream().anyMatch(side -> left.feeds(side) && !right.feeds(side))
                && pair.operands().stream().anyMatch(side -> right.feeds(side) && !left.feeds(side));
    }

    private Resolved merging(TableReference.Join join, Resolved left, Resolved right) {
        Scope leftOnly = Scope.EMPTY.plus(left.scope());
        Scope rightOnly = Scope.EMPTY.plus(right.scope());
        Scope both = left.scope().plus(right.scope());
        List<Output> merged = new ArrayList<>();
        List<Output> others = new ArrayList<>(both.columns());
        List<Term> equalities = new ArrayList<>();
        for (Name name : join.isNatural() ? sharedNames(join, leftOnly, rightOnly) : join.using()) {
            Output first = leftOnly.column(List.of(name));
            Output second = rightOnly.column(List.of(name));
            if (!others.remove(first) || !others.remove(second)) {
                throw name.at().fault("the join names " + name + " twice");
            }
            equalities.add(Conditions.comparison(first.term(), "=", second.term(), name.at()));
            resolver.bindings()
                    .ifPresent(notes -> notes.equated
                            .computeIfAbsent(join, key -> new ArrayList<>())
                            .addAll(List.of(first.term(), second.term())));
            merged.add(new Output(first.name(), mergedValue(join, first.term(), second.term())));
        }
        merged.addAll(others);
        Term on = equalities.isEmpty() ? Term.Constant.of(true) : new Term.Junction(true, equalities);
        return new Resolved(new From.Join(left.from(), join.kind(), right.from(), on), both.withColumns(merged));
    }

    private static List<Name> sharedNames(TableReference.Join join, Scope left, Scope right) {
        return left.columns().stream()
                .map(column -> new Name(column.name(), false, join.at()))
                .filter(name -> !Scope.named(name, right.columns()).isEmpty())
                .toList();
    }

    private static Term mergedValue(TableReference.Join join, Term left, Term right) {
        return switch (join.kind()) {
            case INNER, LEFT -> left;
            case RIGHT -> right;
            case FULL -> {
                List<Term> both = Coercion.unified(List.of(left, right), join.at());
                yield new Term.Operation("coalesce($1, $2)", both, both.get(0).type(), Meaning.shared(both));
            }
        };
    }
}
