package org.gaiasel.adql.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.gaiasel.adql.grammar.AdqlBaseVisitor;
import org.gaiasel.adql.grammar.AdqlParser;
import org.jspecify.annotations.Nullable;

/** Builds the syntax tree of values and conditions from ANTLR's parse tree. */
final class ExpressionBuilder extends AdqlBaseVisitor<Expression> {
    private static final int LONGEST_STRING_TYPE = 1_000_000;

    private final Dialect dialect;
    private final Depth depth;
    private final Function<AdqlParser.QueryContext, Query> queries;
    private final Consumer<Expression.Call> listener;

    ExpressionBuilder(
            Dialect dialect,
            Depth depth,
            Function<AdqlParser.QueryContext, Query> queries,
            Consumer<Expression.Call> listener) {
        this.dialect = dialect;
        this.depth = depth;
        this.queries = queries;
        this.listener = listener;
    }

    /** Builds what stands where the standard wants a condition. */
    Expression condition(ParserRuleContext context) {
        Expression built = context.accept(this);
        if (!(built instanceof Expression.Condition)) {
            dialect.allowExtension(built.at(), "a value as a condition");
        }
        return built;
    }

    /** Builds what stands where the standard wants a value. */
    Expression value(ParserRuleContext context) {
        Expression built = context.accept(this);
        if (built instanceof Expression.Condition) {
            dialect.allowExtension(built.at(), "a condition as a value");
        }
        return built;
    }

    @Override
    public Expression visitJunction(AdqlParser.JunctionContext junction) {
        Deque<Expression> operands = new ArrayDeque<>();
        AdqlParser.ConditionContext rest = junction;
        while (rest instanceof AdqlParser.JunctionContext link && link.op.getType() == junction.op.getType()) {
            operands.addFirst(condition(link.right));
            rest = link.left;
        }
        operands.addFirst(condition(rest));
        return new Expression.Junction(at(junction), junction.AND() != null, List.copyOf(operands));
    }

    @Override
    public Expression visitNegated(AdqlParser.NegatedContext negated) {
        return new Expression.Not(at(negated), condition(negated.condition()));
    }

    @Override
    public Expression visitExists(AdqlParser.ExistsContext exists) {
        return new Expression.Exists(at(exists), queries.apply(exists.query()));
    }

    @Override
    public Expression visitTested(AdqlParser.TestedContext tested) {
        if (tested.test() == null) {
            return tested.value().accept(this);
        }
        Expression test = test(value(tested.value()), tested.test());
        return tested.test().getToken(AdqlParser.NOT, 0) == null ? test : new Expression.Not(test.at(), test);
    }

    private Expression test(Expression value, AdqlParser.TestContext test) {
        TextPosition at = at(test);
        if (test instanceof AdqlParser.ComparisonContext comparison) {
            String operator = comparison.op.getText().replace("!=", "<>");
            return new Expression.Comparison(at, value, operator, value(comparison.value()));
        }
        if (test instanceof AdqlParser.BetweenContext between) {
            return new Expression.Between(at, value, value(between.low), value(between.high));
        }
        if (test instanceof AdqlParser.InQueryContext in) {
            return new Expression.InQuery(at, value, queries.apply(in.query()));
        }
        if (test instanceof AdqlParser.InListContext in) {
            return new Expression.InList(
                    at, value, in.value().stream().map(this::value).toList());
        }
        if (test instanceof AdqlParser.LikeContext like) {
            return new Expression.Like(at, value, value(like.value()), like.ILIKE() != null);
        }
        return new Expression.IsNull(at, value);
    }

    @Override
    public Expression visitNumber(AdqlParser.NumberContext number) {
        return new Expression.NumberLiteral(at(number), number.getText());
    }

    /** Strings that follow each other are one string. */
    @Override
    public Expression visitString(AdqlParser.StringContext string) {
        String text = string.STRING().stream()
                .map(TerminalNode::getText)
                .map(quoted -> quoted.substring(1, quoted.length() - 1).replace("''", "'"))
                .collect(Collectors.joining());
        return new Expression.StringLiteral(at(string), text);
    }

    @Override
    public Expression visitNull(AdqlParser.NullContext context) {
        return new Expression.NullLiteral(at(context));
    }

    @Override
    public Expression visitTruth(AdqlParser.TruthContext truth) {
        dialect.allowExtension(at(truth), "TRUE or FALSE");
        return new Expression.BooleanLiteral(at(truth), truth.TRUE() != null);
    }

    @Override
    public Expression visitCast(AdqlParser.CastContext cast) {
        String name = cast.type().WORD().stream().map(TerminalNode::getText).collect(Collectors.joining(" "));
        CastType type = CastType.named(name, at(cast.type()), dialect);
        return new Expression.Cast(at(cast), value(cast.condition()), type, length(cast.type(), type));
    }

    private static @Nullable Integer length(AdqlParser.TypeContext written, CastType type) {
        if (written.length == null) {
            return null;
        }
        double length = Double.parseDouble(written.length.getText());
        if ((type != CastType.CHAR && type != CastType.VARCHAR) || length < 1 || length > LONGEST_STRING_TYPE) {
            throw TextPosition.of(written.length)
                    .fault("only CHAR and VARCHAR take a length, from 1 to " + LONGEST_STRING_TYPE);
        }
        return (int) length;
    }

    @Override
    public Expression visitCase(AdqlParser.CaseContext context) {
        dialect.allowExtension(at(context), "CASE");
        return new Expression.Case(
                at(context),
                context.subject == null ? null : value(context.subject),
                context.when().stream()
                        .map(when -> new Expression.When(value(when.asked), value(when.result)))
                        .toList(),
                context.otherwise == null ? null : value(context.otherwise));
    }

    @Override
    public Expression visitCall(AdqlParser.CallContext context) {
        String name = context.function.getText();
        if (context.star != null) {
            if (!name.equalsIgnoreCase("COUNT")) {
                throw TextPosition.of(context.star).fault("only COUNT takes *");
            }
            return new Expression.CountRows(at(context));
        }
        Expression.Call call = new Expression.Call(
                at(context),
                name,
                context.quantifier() != null && context.quantifier().DISTINCT() != null,
                context.condition().stream()
                        .map(argument -> isSideOfTrim(context, argument)
                                ? new Expression.StringLiteral(at(argument), argument.getText())
                                : value(argument))
                        .toList());
        listener.accept(call);
        return call;
    }

    /** ESA's {@code TRIM(BOTH, s)} has a bare word for an argument. */
    private static boolean isSideOfTrim(AdqlParser.CallContext call, AdqlParser.ConditionContext argument) {
        return call.function.getText().equalsIgnoreCase("TRIM")
                && call.condition().size() == 2
                && call.condition(0).equals(argument)
                && argument.getStart().equals(argument.getStop())
                && argument.getText().matches("(?i)BOTH|LEADING|TRAILING");
    }

    @Override
    public Expression visitColumn(AdqlParser.ColumnContext column) {
        return new Expression.ColumnName(at(column), new NameReader(dialect).path(column.path()));
    }

    @Override
    public Expression visitSubquery(AdqlParser.SubqueryContext subquery) {
        dialect.allowExtension(at(subquery), "a subquery as a value");
        return new Expression.Subquery(at(subquery), queries.apply(subquery.query()));
    }

    @Override
    public Expression visitNested(AdqlParser.NestedContext nested) {
        return nested.condition().accept(this);
    }

    @Override
    public Expression visitSigned(AdqlParser.SignedContext signed) {
        if (signed.PLUS() != null) {
            return value(signed.value());
        }
        return signed.value() instanceof AdqlParser.NumberContext number
                ? new Expression.NumberLiteral(at(signed), "-" + number.getText())
                : new Expression.Negative(at(signed), value(signed.value()));
    }

    @Override
    public Expression visitBinary(AdqlParser.BinaryContext binary) {
        TextPosition at = TextPosition.of(binary.op);
        return depth.within(
                at, 1, () -> new Expression.Binary(at, value(binary.left), binary.op.getText(), value(binary.right)));
    }

    private static TextPosition at(ParserRuleContext context) {
        return TextPosition.of(context.getStart());
    }
}
