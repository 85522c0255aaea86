package org.gaiasel.adql.functions;

import java.util.function.Predicate;
import org.gaiasel.adql.typed.Coercion;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;

/** What a parameter takes, or a function gives, under the name that signatures use. */
public enum Kind {
    DOUBLE("a number", Type::isNumber, Type.DOUBLE),
    REAL("a number", Type::isNumber, Type.FLOAT),
    SMALLINT("an integer", Type::isInteger, Type.SHORT),
    INTEGER("an integer", Type::isInteger, Type.INT),
    BIGINT("an integer", Type::isInteger, Type.LONG),
    VARCHAR("a string", Type::isText, Type.TEXT),
    TIMESTAMP("a timestamp", Type.TIMESTAMP::equals, Type.TIMESTAMP),
    BOOLEAN("a condition", Type.BOOLEAN::equals, Type.BOOLEAN),
    POINT("a POINT", Type.POINT::equals, Type.POINT),
    CIRCLE("a CIRCLE", Type.CIRCLE::equals, Type.CIRCLE),
    POLYGON("a POLYGON", Type.POLYGON::equals, Type.POLYGON),
    MOC("a MOC", Type.MOC::equals, Type.MOC),
    // These stand for several types, and leave an argument in its own.
    NUMBER("a number", Type::isNumber, Type.DOUBLE),
    REGION("a POINT, CIRCLE, BOX or POLYGON", Type::isShape, Type.POINT),
    ARRAY("an array", type -> type.isArray() && type != Type.BYTES, Type.DOUBLE_ARRAY),
    ANY("a value", type -> true, Type.NULL);

    private final String inWords;

    @SuppressWarnings("ImmutableEnumChecker") // none has state
    private final Predicate<Type> takes;

    private final Type type;

    Kind(String inWords, Predicate<Type> takes, Type type) {
        this.inWords = inWords;
        this.takes = takes;
        this.type = type;
    }

    String inWords() {
        return inWords;
    }

    /** Returns the kind under which clients accept what this one does: TOPCAT takes BOOLEAN and NUMBER for integers. */
    Kind declared() {
        return switch (this) {
            case BOOLEAN -> ANY;
            case NUMBER -> DOUBLE;
            case MOC -> REGION;
            default -> this;
        };
    }

    /** Returns the type of this kind, or the one that NULL takes if it has several. */
    public Type type() {
        return type;
    }

    boolean accepts(Term argument) {
        Type given = read(argument).type();
        // ESA's conditional functions take a condition in a string.
        return given == Type.NULL
                || takes.test(given)
                || (this == BOOLEAN && argument.constantText().isPresent());
    }

    Term prepare(Term argument) {
        Term read = read(argument);
        boolean keepsType = read.type() != Type.NULL && (this == VARCHAR || compareTo(NUMBER) >= 0);
        return keepsType ? read : Coercion.convert(read, type);
    }

    private Term read(Term argument) {
        return type.isNumber() ? Coercion.asNumber(argument) : type.isShape() ? Coercion.asShape(argument) : argument;
    }
}
