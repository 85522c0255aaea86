package org.gaiasel.tap.adql.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value or a condition, as it was written. */
public sealed interface Expression {
    Position at();

    /** An expression that is true, false or unknown by its form. A negated test, such as NOT IN, is a {@link Not}. */
    sealed interface Condition extends Expression {}

    /** A number, with its sign. */
    record NumberLiteral(Position at, String digits) implements Expression {}

    record StringLiteral(Position at, String text) implements Expression {}

    record BooleanLiteral(Position at, boolean value) implements Expression {}

    record NullLiteral(Position at) implements Expression {}

    /** A column's name, after those of its schema and table if they were given. */
    record ColumnName(Position at, List<Name> path) implements Expression {}

    record Negative(Position at, Expression operand) implements Expression {}

    /** Arithmetic, or the joining of strings. */
    record Binary(Position at, Expression left, String operator, Expression right) implements Expression {}

    record Call(Position at, String name, boolean isDistinct, List<Expression> arguments) implements Expression {}

    record CountRows(Position at) implements Expression {}

    record Cast(
            Position at,
            Expression value,
            CastType type,
            @Nullable Integer length) implements Expression {}

    record Case(
            Position at,
            @Nullable Expression subject,
            List<When> branches,
            @Nullable Expression otherwise) implements Expression {}

    record When(Expression asked, Expression result) {}

    record Subquery(Position at, Query query) implements Expression {}

    record Comparison(Position at, Expression left, String operator, Expression right) implements Condition {}

    record Between(Position at, Expression value, Expression low, Expression high) implements Condition {}

    record InList(Position at, Expression value, List<Expression> list) implements Condition {}

    record InQuery(Position at, Expression value, Query query) implements Condition {}

    record Like(Position at, Expression value, Expression pattern, boolean ignoresCase) implements Condition {}

    record IsNull(Position at, Expression value) implements Condition {}

    record Exists(Position at, Query query) implements Condition {}

    record Not(Position at, Expression operand) implements Condition {}

    /** A whole chain of ANDs or of ORs, so that a long one is not a deep one. */
    record Junction(Position at, boolean isAnd, List<Expression> operands) implements Condition {}
}
