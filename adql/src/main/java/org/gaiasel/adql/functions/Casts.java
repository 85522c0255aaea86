package org.gaiasel.adql.functions;

import java.util.List;
import org.gaiasel.adql.syntax.CastType;
import org.gaiasel.adql.syntax.TextPosition;
import org.gaiasel.adql.typed.Coercion;
import org.gaiasel.adql.typed.Constants;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;
import org.jspecify.annotations.Nullable;

/** The conversions that a query asks for (ADQL 4.7). Times and shapes go to and from text in the forms of DALI. */
public final class Casts {
    private Casts() {}

    public static Term cast(Term value, CastType target, @Nullable Integer length, TextPosition at) {
        return switch (target) {
            case SMALLINT -> toNumber(value, Type.SHORT, at);
            case INTEGER -> toNumber(value, Type.INT, at);
            case BIGINT -> toNumber(value, Type.LONG, at);
            case REAL -> toNumber(value, Type.FLOAT, at);
            case DOUBLE_PRECISION -> toNumber(value, Type.DOUBLE, at);
            case CHAR -> cut(toText(value), length == null ? 1 : length);
            case VARCHAR -> length == null ? toText(value) : cut(toText(value), length);
            case TIMESTAMP -> toTimestamp(value, at);
            case POINT -> toShape(value, Type.POINT, at);
            case CIRCLE -> toShape(value, Type.CIRCLE, at);
            case POLYGON -> toShape(value, Type.POLYGON, at);
        };
    }

    public static Term toText(Term value) {
        if (value.type().isText()) {
            return value;
        }
        if (value.type() == Type.TIMESTAMP) {
            return Term.Operation.of(Type.TEXT, "(to_json($1) #>> '{}')", value);
        }
        return value.type().isArray() && value.type() != Type.BYTES
                ? Term.Operation.of(Type.TEXT, "array_to_string($1, ' ', 'NaN')", value)
                : Coercion.convert(value, Type.TEXT);
    }

    static Term toNumber(Term value, Type type, TextPosition at) {
        if (value.type() == Type.BOOLEAN) {
            return Coercion.convert(Coercion.convert(value, Type.INT), type);
        }
        require(value.type().isNumber(), value, type, at);
        if (value.type().isText() && !type.isInteger()) {
            // PostgreSQL's NaN is greater than every number, and would pass any cut from below.
            return Term.Operation.of(type, "nullif($1, 'NaN')", Coercion.convert(value, type));
        }
        return Coercion.convert(value, type);
    }

    static Term toBoolean(Term value, TextPosition at) {
        if (value.type().isNumber()) {
            return new Term.Comparison(value, "<>", Term.Constant.of(0));
        }
        require(false, value, Type.BOOLEAN, at);
        return Coercion.convert(value, Type.BOOLEAN);
    }

    private static Term cut(Term text, int length) {
        return new Term.Operation("left($1, $2)", List.of(text, Term.Constant.of(length)), text.type(), text.meaning());
    }

    private static Term toTimestamp(Term value, TextPosition at) {
        require(false, value, Type.TIMESTAMP, at);
        return value.constantText()
                .map(text -> Constants.timestamp(text)
                        .orElseThrow(() -> at.fault("'" + text + "' is not a time such as '2016-01-31T12:00:00'")))
                .orElseGet(() -> Coercion.convert(value, Type.TIMESTAMP));
    }

    private static Term toShape(Term value, Type type, TextPosition at) {
        if (value.type() == type || value.type() == Type.NULL) {
            return Coercion.convert(value, type);
        }
        require(value.type() == Type.DOUBLE_ARRAY || value.type() == Type.FLOAT_ARRAY, value, type, at);
        Term numbers = value.type().isText()
                ? Term.Operation.of(Type.DOUBLE_ARRAY, "gaiasel_internal.numbers_in($1)", value)
                : Coercion.convert(value, Type.DOUBLE_ARRAY);
        List<Term> operands = List.of(Term.Constant.of(type.name()), numbers);
        return new Term.Operation("gaiasel_internal.shape($1, $2)", operands, type, Meaning.ofUnit("deg"));
    }

    /** Text and NULL can become anything, and a value can stay what it is. */
    private static void require(boolean isConvertible, Term value, Type type, TextPosition at) {
        if (!isConvertible && !value.type().isText() && value.type() != Type.NULL && value.type() != type) {
            throw at.fault("cannot convert " + value.type() + " to " + type);
        }
    }
}
