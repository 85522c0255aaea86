package org.gaiasel.adql.typed;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.gaiasel.common.sql.ExtensionIndex;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.jspecify.annotations.Nullable;

/** A value or a condition, resolved. Terms are equal if they give the same SQL. */
public sealed interface Term {
    Type type();

    default Meaning meaning() {
        return Meaning.NONE;
    }

    /** Returns the terms that this one is computed from. Those within a subquery are not among them. */
    default List<Term> operands() {
        return List.of();
    }

    /** Whether this term, or any that it is computed from, passes a test. */
    default boolean has(Predicate<Term> test) {
        if (test.test(this)) {
            return true;
        }
        for (Term operand : operands()) {
            if (operand.has(test)) {
                return true;
            }
        }
        return false;
    }

    default Optional<BigDecimal> constantNumber() {
        return this instanceof Constant c && c.value instanceof BigDecimal n ? Optional.of(n) : Optional.empty();
    }

    default Optional<String> constantText() {
        return this instanceof Constant c && c.type.isText() && c.value instanceof String text
                ? Optional.of(text)
                : Optional.empty();
    }

    /** The value is a Boolean, a BigDecimal that holds a number exactly as written, a String, or null. */
    record Constant(Type type, @Nullable Object value) implements Term {
        public static final Constant NULL = new Constant(Type.NULL, null);

        public static Constant of(long number) {
            return new Constant(number == (int) number ? Type.INT : Type.LONG, BigDecimal.valueOf(number));
        }

        public static Constant of(double number) {
            return new Constant(Type.DOUBLE, BigDecimal.valueOf(number));
        }

        public static Constant of(boolean truth) {
            return new Constant(Type.BOOLEAN, truth);
        }

        public static Constant of(String text) {
            return new Constant(US_ASCII.newEncoder().canEncode(text) ? Type.TEXT : Type.UNICODE_TEXT, text);
        }
    }

    /**
     * A column of an entry of FROM.
     *
     * @param range the name that the entry has in SQL, unique in the statement
     * @param name the name that the column has in SQL
     * @param source the published column whose values these are, if they come straight from one
     */
    record Field(
            String range,
            String name,
            Type type,
            Meaning meaning,
            @Nullable Source source) implements Term {}

    /**
     * A published column.
     *
     * @param range the entry of FROM that reads it, which may lie inside a subquery
     * @param index the host's index on its table's positions
     */
    record Source(
            TableName table,
            String range,
            Column column,
            SkyAxis axis,
            @Nullable ExtensionIndex index) {}

    /** The part that a column plays in its table's sky index. */
    enum SkyAxis {
        RA,
        DEC,
        POINT,
        NONE
    }

    /**
     * A function or an operator of PostgreSQL.
     *
     * @param template SQL that is part of this program, with {@code $1} for the first operand and {@code $2...} for all
     *     from the second on. It must be able to stand as an operand without more parentheses
     */
    record Operation(String template, List<Term> operands, Type type, Meaning meaning) implements Term {
        public static final Operation RANDOM = of(Type.DOUBLE, "random()");

        public static Operation of(Type type, String template, Term... operands) {
            return new Operation(template, List.of(operands), type, Meaning.NONE);
        }
    }

    /** An aggregate function, with a template as in {@link Operation}. */
    record Aggregate(String template, List<Term> operands, Type type, Meaning meaning) implements Term {}

    /** A use of a subquery, with a template as in {@link Operation}, where {@code $0} is the subquery. */
    record Subquery(String template, Relation rows, List<Term> operands, Type type, Meaning meaning) implements Term {
        /** Each subquery has ranges of its own, so two are never alike, and comparing them would be slow. */
        @Override
        public boolean equals(Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(this);
        }
    }

    record Conversion(Term operand, Type type) implements Term {
        @Override
        public Meaning meaning() {
            return operand.meaning();
        }

        @Override
        public List<Term> operands() {
            return List.of(operand);
        }
    }

    record Arithmetic(Term left, String operator, Term right, Type type, Meaning meaning) implements Term {
        @Override
        public List<Term> operands() {
            return List.of(left, right);
        }
    }

    /** A term of type BOOLEAN whose form later stages look into. */
    sealed interface Test extends Term {
        @Override
        default Type type() {
            return Type.BOOLEAN;
        }
    }

    record Comparison(Term left, String operator, Term right) implements Test {
        @Override
        public List<Term> operands() {
            return List.of(left, right);
        }
    }

    record Junction(boolean isAnd, List<Term> operands) implements Test {}

    /** Whether a point lies in a polygon. */
    record InPolygon(Coordinates point, Term polygon) implements Test {
        @Override
        public List<Term> operands() {
            return List.of(point.ra(), point.dec(), polygon);
        }

        /** Whether the polygon is the same for all rows, so that PostgreSQL prepares it once, as it plans the query. */
        public boolean isFixed() {
            return !polygon.has(part -> part instanceof Field
                    || part instanceof Subquery
                    || part instanceof Aggregate
                    || part.equals(Operation.RANDOM));
        }
    }

    /** A point or a circle whose two or three numbers are known apart. */
    record Shape(Type type, List<Term> operands, Meaning meaning) implements Term {}

    /** The angle between two positions. */
    record Separation(Coordinates from, Coordinates to) implements Term {
        @Override
        public Type type() {
            return Type.DOUBLE;
        }

        @Override
        public Meaning meaning() {
            return Meaning.of("deg", "pos.angDistance", "Angular distance");
        }

        @Override
        public List<Term> operands() {
            return List.of(from.ra(), from.dec(), to.ra(), to.dec());
        }
    }

    /** A column of the select list, counted from 1, as a key of ORDER BY or GROUP BY. */
    record Ordinal(int number, Type type) implements Term {}
}
