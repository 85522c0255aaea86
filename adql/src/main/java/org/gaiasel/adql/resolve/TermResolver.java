package org.gaiasel.adql.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaiasel.adql.functions.AdqlFunction;
import org.gaiasel.adql.functions.AggregateFunctions;
import org.gaiasel.adql.functions.Casts;
import org.gaiasel.adql.functions.Choice;
import org.gaiasel.adql.functions.Functions;
import org.gaiasel.adql.functions.Kind;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.TextPosition;
import org.gaiasel.adql.typed.Coercion;
import org.gaiasel.adql.typed.Constants;
import org.gaiasel.adql.typed.GaiaIds;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Output;
import org.gaiasel.adql.typed.Relation;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;

/** Resolves the expressions of one scope. */
final class TermResolver {
    private final Resolver resolver;
    private final Scope scope;

    TermResolver(Resolver resolver, Scope scope) {
        this.resolver = resolver;
        this.scope = scope;
    }

    /** Resolves a condition that is tested before rows are grouped. */
    Term rowCondition(Expression expression, String clause) {
        Term condition = condition(expression);
        if (condition.has(Term.Aggregate.class::isInstance)) {
            throw expression.at().fault(clause + " cannot use an aggregate function; put this condition in HAVING");
        }
        return condition;
    }

    Term condition(Expression expression) {
        Term term = value(expression);
        if (term.type() != Type.BOOLEAN && term.type() != Type.NULL) {
            String advice = term.type() == Type.INT ? "; compare it with something, as in ... = 1" : "";
            throw expression.at().fault("a condition is needed here, but this is " + term.type() + advice);
        }
        return Coercion.convert(term, Type.BOOLEAN);
    }

    Term value(Expression expression) {
        Term term = resolve(expression);
        resolver.bindings().ifPresent(notes -> notes.terms.put(expression, term));
        return term;
    }

    private Term resolve(Expression expression) {
        if (expression instanceof Expression.Condition condition) {
            return test(condition);
        }
        if (expression instanceof Expression.ColumnName column) {
            return resolver.budget().charge(scope.column(column.path()).term(), column.at());
        }
        if (expression instanceof Expression.Binary binary) {
            return Operators.binary(value(binary.left()), binary.operator(), value(binary.right()), binary.at());
        }
        if (expression instanceof Expression.Negative negative) {
            return Operators.negative(value(negative.operand()), negative.at());
        }
        if (expression instanceof Expression.Call call) {
            return resolver.budget().charge(call(call), call.at());
        }
        if (expression instanceof Expression.CountRows) {
            return AggregateFunctions.COUNT_ROWS;
        }
        if (expression instanceof Expression.Cast cast) {
            return Casts.cast(value(cast.value()), cast.type(), cast.length(), cast.at());
        }
        if (expression instanceof Expression.Case choice) {
            return choice(choice);
        }
        if (expression instanceof Expression.Subquery subquery) {
            Relation rows = oneColumn(subquery.query());
            Term column = rows.outputs().get(0).term();
            return new Term.Subquery("($0)", rows, List.of(), column.type(), column.meaning());
        }
        return literal(expression);
    }

    /** Returns a literal's value, and NULL for any other expression. */
    static Term literal(Expression expression) {
        if (expression instanceof Expression.NumberLiteral number) {
            return Constants.number(number.digits())
                    .orElseThrow(() -> number.at().fault("this number does not fit in double precision"));
        }
        if (expression instanceof Expression.StringLiteral string) {
            return Term.Constant.of(string.text());
        }
        return expression instanceof Expression.BooleanLiteral truth
                ? Term.Constant.of(truth.value())
                : Term.Constant.NULL;
    }

    private Term test(Expression.Condition test) {
        if (test instanceof Expression.Junction junction) {
            return new Term.Junction(
                    junction.isAnd(),
                    junction.operands().stream().map(this::condition).toList());
        }
        if (test instanceof Expression.Not not) {
            return Conditions.not(condition(not.operand()));
        }
        if (test instanceof Expression.Comparison pair) {
            return Conditions.comparison(value(pair.left()), pair.operator(), value(pair.right()), test.at());
        }
        if (test instanceof Expression.Between range) {
            Term between = Conditions.between(value(range.value()), value(range.low()), value(range.high()), test.at());
            return resolver.budget().charge(between, test.at());
        }
        if (test instanceof Expression.InList in) {
            return Conditions.in(value(in.value()), values(in.list()), test.at());
        }
        if (test instanceof Expression.Like like) {
            return Conditions.like(value(like.value()), value(like.pattern()), like.ignoresCase(), test.at());
        }
        if (test instanceof Expression.IsNull isNull) {
            return Term.Operation.of(Type.BOOLEAN, "($1 IS NULL)", value(isNull.value()));
        }
        if (test instanceof Expression.Exists exists) {
            Relation rows = resolver.query(exists.query(), scope);
            return new Term.Subquery("(EXISTS $0)", rows, List.of(), Type.BOOLEAN, Meaning.NONE);
        }
        return inQuery((Expression.InQuery) test);
    }

    private Term inQuery(Expression.InQuery in) {
        Relation asked = oneColumn(in.query());
        Term value = value(in.value());
        Relation rows = withIdsRead(asked, value, in.at());
        Output column = rows.outputs().get(0).through("", 0);
        List<Term> pair = Coercion.comparable(GaiaIds.equatable(List.of(value, column.term()), in.at()), in.at());
        Relation comparable = resolver.typedAs(List.of(new Output(column.name(), pair.get(1))), rows);
        return new Term.Subquery("($1 IN $0)", comparable, List.of(pair.get(0)), Type.BOOLEAN, Meaning.NONE);
    }

    /** Returns the same rows, but as integers if they are ids in text and the value is one. */
    private Relation withIdsRead(Relation rows, Term value, TextPosition at) {
        if (value.type() != Type.LONG || !rows.outputs().get(0).term().type().isText()) {
            return rows;
        }
        Tables.Entry entry = resolver.tables().derived(rows, null);
        Output text = entry.range().columns().get(0);
        Term id = GaiaIds.equatable(List.of(value, text.term()), at).get(1);
        return Relation.Select.projection(List.of(new Output(text.name(), id)), entry.from());
    }

    private Relation oneColumn(Query query) {
        Relation rows = resolver.query(query, scope);
        if (rows.outputs().size() != 1) {
            throw query.at()
                    .fault("this subquery must give one column, but it gives "
                            + rows.outputs().size());
        }
        return rows;
    }

    private Term call(Expression.Call call) {
        List<Term> arguments = new ArrayList<>(values(call.arguments()));
        if (call.name().equals(GaiaIds.READER)) {
            return GaiaIds.parsed(arguments.get(0), arguments.get(1));
        }
        Optional<Term> elsewhere = resolver.bindings().flatMap(notes -> Bindings.elsewhere(call, arguments));
        if (elsewhere.isPresent()) {
            return elsewhere.get();
        }
        AdqlFunction function = Functions.find(call, arguments);
        for (int i = 0; i < arguments.size(); i++) {
            if (function.signature().parameter(i).kind() == Kind.BOOLEAN
                    && call.arguments().get(i) instanceof Expression.StringLiteral string) {
                Expression parsed = resolver.parser().condition(string);
                resolver.bindings().ifPresent(notes -> notes.readAs.put(string, parsed));
                arguments.set(i, condition(parsed));
            }
        }
        resolver.reads().call(function, arguments);
        Term bound = function.bind(call.at(), arguments, call.isDistinct());
        if (bound instanceof Term.Aggregate && bound.has(Term.Field.class::isInstance) && !scope.feeds(bound)) {
            throw call.at()
                    .fault(call.name() + " here uses only columns of the outer query; is a table missing from FROM?");
        }
        return bound;
    }

    private Term choice(Expression.Case choice) {
        List<Expression> asked =
                choice.branches().stream().map(Expression.When::asked).toList();
        List<Term> results =
                values(choice.branches().stream().map(Expression.When::result).toList());
        Term otherwise = choice.otherwise() == null ? Term.Constant.NULL : value(choice.otherwise());
        return choice.subject() == null
                ? Choice.byCondition(asked.stream().map(this::condition).toList(), results, otherwise, choice.at())
                : Choice.byValue(value(choice.subject()), values(asked), results, otherwise, choice.at());
    }

    private List<Term> values(List<Expression> expressions) {
        return expressions.stream().map(this::value).toList();
    }
}
