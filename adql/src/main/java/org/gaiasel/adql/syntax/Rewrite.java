package org.gaiasel.adql.syntax;

import java.util.List;
import java.util.function.Function;
import org.gaiasel.adql.syntax.Expression.Between;
import org.gaiasel.adql.syntax.Expression.Binary;
import org.gaiasel.adql.syntax.Expression.BooleanLiteral;
import org.gaiasel.adql.syntax.Expression.Call;
import org.gaiasel.adql.syntax.Expression.Case;
import org.gaiasel.adql.syntax.Expression.Cast;
import org.gaiasel.adql.syntax.Expression.ColumnName;
import org.gaiasel.adql.syntax.Expression.Comparison;
import org.gaiasel.adql.syntax.Expression.Condition;
import org.gaiasel.adql.syntax.Expression.CountRows;
import org.gaiasel.adql.syntax.Expression.Exists;
import org.gaiasel.adql.syntax.Expression.InList;
import org.gaiasel.adql.syntax.Expression.InQuery;
import org.gaiasel.adql.syntax.Expression.IsNull;
import org.gaiasel.adql.syntax.Expression.Junction;
import org.gaiasel.adql.syntax.Expression.Like;
import org.gaiasel.adql.syntax.Expression.Negative;
import org.gaiasel.adql.syntax.Expression.Not;
import org.gaiasel.adql.syntax.Expression.NullLiteral;
import org.gaiasel.adql.syntax.Expression.NumberLiteral;
import org.gaiasel.adql.syntax.Expression.StringLiteral;
import org.gaiasel.adql.syntax.Expression.Subquery;
import org.gaiasel.adql.syntax.Expression.When;
import org.jspecify.annotations.Nullable;

/** A copy of a syntax tree. A subclass changes what it overrides, and calls {@code super} to go on into the parts. */
public class Rewrite {
    /** Replaces each outermost expression for which a function gives one, in subqueries too. */
    public static Rewrite of(Function<Expression, @Nullable Expression> replacement) {
        return new Rewrite() {
            @Override
            public Expression expression(Expression expression) {
                Expression replaced = replacement.apply(expression);
                return replaced != null ? replaced : super.expression(expression);
            }
        };
    }

    public Expression expression(Expression e) {
        TextPosition at = place(e.at());
        if (e instanceof Condition condition) {
            return condition(condition, at);
        }
        if (e instanceof Binary binary) {
            return new Binary(at, expression(binary.left()), binary.operator(), expression(binary.right()));
        }
        if (e instanceof Negative negative) {
            return new Negative(at, expression(negative.operand()));
        }
        if (e instanceof Call call) {
            return new Call(at, call.name(), call.isDistinct(), expressions(call.arguments()));
        }
        if (e instanceof Cast cast) {
            return new Cast(at, expression(cast.value()), cast.type(), cast.length());
        }
        if (e instanceof Case choice) {
            List<When> branches = choice.branches().stream()
                    .map(when -> new When(expression(when.asked()), expression(when.result())))
                    .toList();
            return new Case(at, optional(choice.subject()), branches, optional(choice.otherwise()));
        }
        return e instanceof Subquery subquery ? new Subquery(at, query(subquery.query())) : leaf(e, at);
    }

    public Query query(Query query) {
        if (query instanceof Query.SetOperation set) {
            return new Query.SetOperation(place(set.at()), query(set.left()), set.operator(), query(set.right()));
        }
        if (query instanceof Query.Ordered ordered) {
            return new Query.Ordered(place(ordered.at()), query(ordered.query()), order(ordered.order()));
        }
        Query.Select select = (Query.Select) query;
        List<Query.Item> items = select.items().stream()
                .map(item -> item instanceof Query.ValueItem value
                        ? new Query.ValueItem(expression(value.value()), value.alias())
                        : item)
                .toList();
        return new Query.Select(
                place(select.at()),
                select.isDistinct(),
                select.top(),
                items,
                select.from().stream().map(this::table).toList(),
                optional(select.where()),
                expressions(select.groupBy()),
                optional(select.having()),
                order(select.order()));
    }

    public TableReference table(TableReference table) {
        if (table instanceof TableReference.Join join) {
            return new TableReference.Join(
                    place(join.at()),
                    table(join.left()),
                    join.kind(),
                    table(join.right()),
                    join.isNatural(),
                    join.using(),
                    optional(join.on()));
        }
        if (table instanceof TableReference.Named named) {
            return new TableReference.Named(named.path(), named.alias());
        }
        TableReference.Derived derived = (TableReference.Derived) table;
        return new TableReference.Derived(query(derived.query()), derived.alias());
    }

    public final List<Expression> expressions(List<Expression> expressions) {
        return expressions.stream().map(this::expression).toList();
    }

    protected final @Nullable Expression optional(@Nullable Expression expression) {
        return expression == null ? null : expression(expression);
    }

    /** Returns the place that a copied node has in the text. */
    protected TextPosition place(TextPosition at) {
        return at;
    }

    private Query.Order order(Query.Order order) {
        return new Query.Order(
                order.keys().stream()
                        .map(key -> new Query.SortKey(expression(key.value()), key.isDescending(), key.nullsFirst()))
                        .toList(),
                order.offset());
    }

    private Expression condition(Condition e, TextPosition at) {
        if (e instanceof Comparison pair) {
            return new Comparison(at, expression(pair.left()), pair.operator(), expression(pair.right()));
        }
        if (e instanceof Junction junction) {
            return new Junction(at, junction.isAnd(), expressions(junction.operands()));
        }
        if (e instanceof Not not) {
            return new Not(at, expression(not.operand()));
        }
        if (e instanceof Between range) {
            return new Between(at, expression(range.value()), expression(range.low()), expression(range.high()));
        }
        if (e instanceof InList in) {
            return new InList(at, expression(in.value()), expressions(in.list()));
        }
        if (e instanceof InQuery in) {
            return new InQuery(at, expression(in.value()), query(in.query()));
        }
        if (e instanceof Like like) {
            return new Like(at, expression(like.value()), expression(like.pattern()), like.ignoresCase());
        }
        return e instanceof IsNull isNull
                ? new IsNull(at, expression(isNull.value()))
                : new Exists(at, query(((Exists) e).query()));
    }

    private static Expression leaf(Expression e, TextPosition at) {
        if (e instanceof ColumnName column) {
            return new ColumnName(at, column.path());
        }
        if (e instanceof NumberLiteral number) {
            return new NumberLiteral(at, number.digits());
        }
        if (e instanceof StringLiteral string) {
            return new StringLiteral(at, string.text());
        }
        if (e instanceof BooleanLiteral truth) {
            return new BooleanLiteral(at, truth.value());
        }
        return e instanceof CountRows ? new CountRows(at) : new NullLiteral(at);
    }
}
