package org.gaiasel.adql.portable;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.Between;
import org.gaiasel.adql.syntax.Expression.Binary;
import org.gaiasel.adql.syntax.Expression.BooleanLiteral;
import org.gaiasel.adql.syntax.Expression.Call;
import org.gaiasel.adql.syntax.Expression.Case;
import org.gaiasel.adql.syntax.Expression.Cast;
import org.gaiasel.adql.syntax.Expression.ColumnName;
import org.gaiasel.adql.syntax.Expression.Comparison;
import org.gaiasel.adql.syntax.Expression.CountRows;
import org.gaiasel.adql.syntax.Expression.Exists;
import org.gaiasel.adql.syntax.Expression.InList;
import org.gaiasel.adql.syntax.Expression.InQuery;
import org.gaiasel.adql.syntax.Expression.IsNull;
import org.gaiasel.adql.syntax.Expression.Junction;
import org.gaiasel.adql.syntax.Expression.Like;
import org.gaiasel.adql.syntax.Expression.Negative;
import org.gaiasel.adql.syntax.Expression.Not;
import org.gaiasel.adql.syntax.Expression.NumberLiteral;
import org.gaiasel.adql.syntax.Expression.StringLiteral;
import org.gaiasel.adql.syntax.Expression.Subquery;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.common.table.DataType;

/** Writes values and conditions for an archive. Each operation and negative number has parentheses of its own. */
final class ValueWriter {
    private static final Pattern NUMBER = Pattern.compile("(-?)(\\d*)\\.?(\\d*)(?:[eE]\\+?(-?\\d+))?");

    private final ArchiveDialect dialect;
    private final AdqlWriter.Naming naming;
    private final Function<Query, String> queries;
    private final SkyWriter sky;
    private final CallWriter calls;

    ValueWriter(ArchiveDialect dialect, AdqlWriter.Naming naming, Function<Query, String> queries) {
        this.dialect = dialect;
        this.naming = naming;
        this.queries = queries;
        this.sky = new SkyWriter(dialect, naming, this::value);
        this.calls = new CallWriter(dialect, naming, this);
    }

    String value(Expression value) {
        if (value instanceof ColumnName column) {
            return Trees.range(column) + "." + naming.column(column);
        }
        if (value instanceof NumberLiteral number) {
            return number(number.digits());
        }
        if (value instanceof StringLiteral string) {
            return "'" + string.text().replace("'", "''") + "'";
        }
        if (value instanceof Binary binary) {
            String joined = value(binary.left()) + " " + binary.operator() + " " + value(binary.right());
            return binary.operator().equals("||") ? joined : "(" + joined + ")";
        }
        if (value instanceof Negative negative) {
            return "(-" + value(negative.operand()) + ")";
        }
        if (value instanceof Call call) {
            return ArchiveDialect.isGeometry(Trees.function(call)) ? sky.call(call) : calls.call(call);
        }
        if (value instanceof Cast cast) {
            return calls.cast(cast);
        }
        if (value instanceof Case choice) {
            return calls.choice(choice);
        }
        if (value instanceof CountRows) {
            return "COUNT(*)";
        }
        throw new Unsendable(value instanceof Subquery ? "a subquery as a value" : "NULL or a condition as a value");
    }

    String condition(Expression test) {
        if (test instanceof Junction junction) {
            return junction.operands().stream()
                    .map(this::condition)
                    .collect(joining(junction.isAnd() ? " AND " : " OR ", "(", ")"));
        }
        if (test instanceof Comparison pair) {
            return sky.test(pair)
                    .orElseGet(() -> compared(pair.left(), pair.right()) + " " + pair.operator() + " "
                            + compared(pair.right(), pair.left()));
        }
        if (test instanceof Exists exists) {
            return "EXISTS (" + queries.apply(exists.query()) + ")";
        }
        if (test instanceof ColumnName flag) {
            return value(flag) + " = 'true'";
        }
        return test instanceof Not not
                ? negatable(not.operand(), "NOT ").orElseGet(() -> "NOT (" + condition(not.operand()) + ")")
                : negatable(test, "").orElseThrow(() -> new Unsendable("a value as a condition"));
    }

    /** Writes the tests that have a form with NOT in the middle. */
    private Optional<String> negatable(Expression test, String not) {
        if (test instanceof Between range) {
            return Optional.of(
                    value(range.value()) + " " + not + "BETWEEN " + value(range.low()) + " AND " + value(range.high()));
        }
        if (test instanceof InList in) {
            return Optional.of(value(in.value()) + " " + not + "IN "
                    + in.list().stream().map(this::value).collect(joining(", ", "(", ")")));
        }
        if (test instanceof InQuery in) {
            return Optional.of(value(in.value()) + " " + not + "IN (" + queries.apply(in.query()) + ")");
        }
        if (test instanceof IsNull isNull) {
            if (!(isNull.value() instanceof ColumnName)) {
                throw new Unsendable("IS NULL of an expression");
            }
            return Optional.of(value(isNull.value()) + " IS " + not + "NULL");
        }
        if (test instanceof Like like) {
            // An archive hands the pattern to PostgreSQL, in which a backslash escapes.
            if (!(like.pattern() instanceof StringLiteral pattern)
                    || pattern.text().contains("\\")
                    || (like.ignoresCase() && !dialect.has("ILIKE"))) {
                throw new Unsendable("this LIKE");
            }
            return Optional.of(
                    value(like.value()) + " " + not + (like.ignoresCase() ? "ILIKE " : "LIKE ") + value(pattern));
        }
        return Optional.empty();
    }

    /** ADQL has no words for truth, but archives compare a flag with a string. */
    private String compared(Expression side, Expression other) {
        if (side instanceof BooleanLiteral truth && other instanceof ColumnName) {
            return "'" + truth.value() + "'";
        }
        return side instanceof NumberLiteral number && naming.type(other).equals(Optional.of(DataType.BOOLEAN))
                ? "'" + (Double.parseDouble(number.digits()) != 0) + "'"
                : value(side);
    }

    /** AIP needs a point before an exponent. */
    private static String number(String digits) {
        Matcher parts = NUMBER.matcher(digits);
        String written = digits.matches("-?\\d+") || !parts.matches()
                ? digits
                : parts.group(1) + orZero(parts.group(2)) + "." + orZero(parts.group(3))
                        + (parts.group(4) == null ? "" : "E" + parts.group(4));
        return digits.startsWith("-") ? "(" + written + ")" : written;
    }

    private static String orZero(String digits) {
        return digits.isEmpty() ? "0" : digits;
    }
}
