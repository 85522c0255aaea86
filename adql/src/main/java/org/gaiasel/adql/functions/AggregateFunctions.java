package org.gaiasel.adql.functions;

import static org.gaiasel.adql.functions.AdqlFunction.function;

import java.util.List;
import org.gaiasel.adql.typed.Coercion;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;

/** Functions of all the rows of a group. */
public final class AggregateFunctions {
    private static final Meaning COUNT = Meaning.of(null, "meta.number", null);

    public static final Term COUNT_ROWS = new Term.Aggregate("count(*)", List.of(), Type.LONG, COUNT);

    private AggregateFunctions() {}

    static List<AdqlFunction> standard() {
        return List.of(
                function(
                        "COUNT(x ANY) -> BIGINT",
                        "The number of values that are not NULL. COUNT(*) counts rows.",
                        x -> aggregate("count", x, "", Type.LONG, COUNT)),
                function(
                        "SUM(x NUMBER) -> NUMBER",
                        "The sum: BIGINT for SMALLINT and INTEGER, else DOUBLE.",
                        AggregateFunctions::sum),
                function("AVG(x NUMBER) -> DOUBLE", "The mean.", x -> statistic("avg", x)),
                function("MIN(x ANY) -> ANY", "The least value.", x -> extreme("min", "bool_and", x)),
                function("MAX(x ANY) -> ANY", "The greatest value.", x -> extreme("max", "bool_or", x)));
    }

    /** PostgreSQL answers for integers in exact decimals, and would sum single precision in single precision. */
    static Term statistic(String function, Arguments arguments) {
        Term value = arguments.get(0);
        Meaning meaning = value.meaning().unitOnly();
        return value.type().isInteger()
                ? aggregate(function, arguments, "::double precision", Type.DOUBLE, meaning)
                : aggregate(function, converted(arguments, Type.DOUBLE), "", Type.DOUBLE, meaning);
    }

    private static Term sum(Arguments arguments) {
        Term value = arguments.get(0);
        return value.type() == Type.SHORT || value.type() == Type.INT
                ? aggregate("sum", arguments, "", Type.LONG, value.meaning().unitOnly())
                : statistic("sum", arguments);
    }

    private static Term extreme(String function, String forBooleans, Arguments arguments) {
        Type type = arguments.get(0).type() == Type.NULL
                ? Type.TEXT
                : arguments.get(0).type();
        if (type.isArray()) {
            throw arguments.at().fault(type + " has no least or greatest value");
        }
        Meaning of = arguments.get(0).meaning();
        return aggregate(
                type == Type.BOOLEAN ? forBooleans : function,
                converted(arguments, type),
                "",
                type,
                Meaning.of(of.unit(), of.ucd(), null));
    }

    private static Arguments converted(Arguments arguments, Type type) {
        return arguments.with(List.of(Coercion.convert(arguments.get(0), type)));
    }

    private static Term aggregate(String function, Arguments arguments, String cast, Type type, Meaning meaning) {
        if (arguments.get(0).has(Term.Aggregate.class::isInstance)) {
            throw arguments
                    .at()
                    .fault("one aggregate function cannot hold another; compute the inner one in a subquery");
        }
        String template = function + (arguments.isDistinct() ? "(DISTINCT $1)" : "($1)") + cast;
        return new Term.Aggregate(template, arguments.all(), type, meaning);
    }
}
