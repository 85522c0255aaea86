package org.gaiasel.adql.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaiasel.adql.syntax.Parser;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Statement;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.adql.typed.Coercion;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Output;
import org.gaiasel.adql.typed.Plan;
import org.gaiasel.adql.typed.Relation;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.common.sql.PublishedTable;
import org.jspecify.annotations.Nullable;

/** Resolves one statement, and holds what its parts share. */
public final class Resolver {
    private final Reads reads = new Reads();
    private final Budget budget = new Budget();
    private final Tables tables;
    private final Parser parser;
    private final @Nullable Bindings bindings;

    /**
     * Makes a resolver for one statement.
     *
     * @param parser for the conditions that ESA's functions take in strings
     * @param bindings to be filled, if the statement is for an archive; functions that we do not know then pass
     */
    public Resolver(List<PublishedTable> published, Parser parser, @Nullable Bindings bindings) {
        this.bindings = bindings;
        this.tables = new Tables(published, reads, budget);
        this.parser = parser;
    }

    public Plan resolve(Statement statement) {
        List<Relation> with = new ArrayList<>();
        for (Statement.CommonTable table : statement.with()) {
            Relation rows = query(table.query(), Scope.EMPTY);
            tables.addCommon(table.name(), columns(table, rows.outputs()));
            with.add(rows);
        }
        return new Plan(with, query(statement.query(), Scope.EMPTY));
    }

    public Reads reads() {
        return reads;
    }

    Budget budget() {
        return budget;
    }

    Tables tables() {
        return tables;
    }

    Optional<Bindings> bindings() {
        return Optional.ofNullable(bindings);
    }

    Parser parser() {
        return parser;
    }

    Relation query(Query query, Scope outer) {
        if (query instanceof Query.SetOperation set) {
            return setOperation(set, outer);
        }
        Query.Select select = query instanceof Query.Ordered ordered ? selectAll(ordered) : (Query.Select) query;
        Relation rows = new SelectResolver(this, select, outer).resolve();
        bindings().ifPresent(notes -> {
            notes.readAs.put(query, select);
            notes.relations.put(query, rows);
        });
        rows.outputs().forEach(output -> budget.charge(output.term(), select.at()));
        return rows;
    }

    private static Query.Select selectAll(Query.Ordered ordered) {
        List<Query.Item> all = List.of(new Query.AllColumns(ordered.at(), List.of()));
        List<TableReference> from = List.of(new TableReference.Derived(ordered.query(), null));
        return new Query.Select(ordered.at(), false, null, all, from, null, List.of(), null, ordered.order());
    }

    private static List<Output> columns(Statement.CommonTable table, List<Output> outputs) {
        if (table.columns().isEmpty()) {
            return outputs;
        }
        if (table.columns().size() != outputs.size()) {
            throw table.name()
                    .at()
                    .fault("%s names %d columns, but its query gives %d"
                            .formatted(table.name(), table.columns().size(), outputs.size()));
        }
        return IntStream.range(0, outputs.size())
                .mapToObj(i ->
                        new Output(table.columns().get(i).text(), outputs.get(i).term()))
                .toList();
    }

    private Relation setOperation(Query.SetOperation set, Scope outer) {
        Relation left = query(set.left(), outer);
        Relation right = query(set.right(), outer);
        if (left.outputs().size() != right.outputs().size()) {
            throw set.at()
                    .fault("the two sides of %s have %d and %d columns"
                            .formatted(
                                    set.operator(),
                                    left.outputs().size(),
                                    right.outputs().size()));
        }
        List<Output> outputs = new ArrayList<>();
        for (int i = 0; i < left.outputs().size(); i++) {
            Output first = left.outputs().get(i).through("", i);
            Output second = right.outputs().get(i).through("", i);
            Term column = merged(first, second, set);
            budget.define(
                    column, left.outputs().get(i).term(), right.outputs().get(i).term());
            outputs.add(new Output(first.name(), column));
        }
        return new Relation.SetOperation(typedAs(outputs, left), set.operator(), typedAs(outputs, right), outputs);
    }

    /** Describes a column that has the values of two. It belongs to no range, and is never written itself. */
    private static Term merged(Output first, Output second, Query.SetOperation set) {
        if (first.column().equals(second.column().named(first.name()))
                && first.term().type() == second.term().type()) {
            return first.term();
        }
        List<Term> both = Coercion.unified(List.of(first.term(), second.term()), set.at());
        return new Term.Field("", first.name(), both.get(0).type(), Meaning.shared(both), null);
    }

    /** Returns the same rows, with their columns converted to the types of others. */
    Relation typedAs(List<Output> model, Relation rows) {
        if (IntStream.range(0, model.size())
                .allMatch(i -> model.get(i).term().type()
                        == rows.outputs().get(i).term().type())) {
            return rows;
        }
        Tables.Entry entry = tables.derived(rows, null);
        List<Output> converted = IntStream.range(0, model.size())
                .mapToObj(i -> new Output(
                        model.get(i).name(),
                        Coercion.convert(
                                entry.range().columns().get(i).term(),
                                model.get(i).term().type())))
                .toList();
        return Relation.Select.projection(converted, entry.from());
    }
}
