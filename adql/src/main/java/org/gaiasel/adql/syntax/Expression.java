package org.gaiasel.adql.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value or a condition, as it was written. */
public sealed interface Expression {
    TextPosition at();

    /** An expression that is true, false or unknown by its form. A negated test, such as NOT IN, is a {@link Not}. */
    sealed interface Condition extends Expression {}

    /** A number, with its sign. */
    record NumberLiteral(TextPosition at, String digits) implements Expression {}

    record StringLiteral(TextPosition at, String text) implements Expression {}

    record BooleanLiteral(TextPosition at, boolean value) implements Expression {}

    record NullLiteral(TextPosition at) implements Expression {}

    /** A column's name, after those of its schema and table if they were given. */
    record ColumnName(TextPosition at, List<Name> path) implements Expression {}

    record Negative(TextPosition at, Expression operand) implements Expression {}

    /** Arithmetic, or the joining of strings. */
    record Binary(TextPosition at, Expression left, String operator, Expression right) implements Expression {}

    record Call(TextPosition at, String name, boolean isDistinct, List<Expression> arguments) implements Expression {}

    record CountRows(TextPosition at) implements Expression {}

    record Cast(
            TextPosition at,
            Expression value,
            CastType type,
            @Nullable Integer length) implements Expression {}

    record Case(
            TextPosition at,
            @Nullable Expression subject,
            List<When> branches,
            @Nullable Expression otherwise) implements Expression {}

    record When(Expression asked, Expression result) {}

    record Subquery(TextPosition at, Query query) implements Expression {}

    record Comparison(TextPosition at, Expression left, String operator, Expression right) implements Condition {}

    record Between(TextPosition at, Expression value, Expression low, Expression high) implements Condition {}

    record InList(TextPosition at, Expression value, List<Expression> list) implements Condition {}

    record InQuery(TextPosition at, Expression value, Query query) implements Condition {}

    record Like(TextPosition at, Expression value, Expression pattern, boolean ignoresCase) implements Condition {}

    record IsNull(TextPosition at, Expression value) implements Condition {}

    record Exists(TextPosition at, Query query) implements Condition {}

    record Not(TextPosition at, Expression operand) implements Condition {}

    /** A whole chain of ANDs or of ORs, so that a long one is not a deep one. */
    record Junction(TextPosition at, boolean isAnd, List<Expression> operands) implements Condition {}
}
