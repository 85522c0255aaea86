package org.gaiasel.adql.functions;

import static org.gaiasel.adql.functions.AdqlFunction.function;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Output;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;

/**
 * ESA's functions on arrays. Arrays are stored flat, and their shape is their column's {@code arraysize}. That lists the
 * fastest axis first, and these functions count it last: {@code 3x2} is two rows of three.
 */
final class ArrayFunctions {
    private static final Pattern FIXED_AXIS = Pattern.compile("([1-9]\\d{0,8})x");

    private ArrayFunctions() {}

    static List<AdqlFunction> all() {
        String element = "An element, counted from 1, or NULL outside the array.";
        return List.of(
                function("ARRAY_ELEMENT(a ARRAY, i INTEGER) -> ANY", element, x -> element(x, "($1)[$2]")),
                function("ARRAY_ELEMENT(a ARRAY, i INTEGER, j INTEGER) -> ANY", element, ArrayFunctions::matrixElement),
                function(
                        "ARRAY_LENGTH(a ARRAY, axis INTEGER) -> INTEGER",
                        "The length of an axis, counted from 1.",
                        x -> x.into("(" + lengths(x) + ")[$2]", Type.INT, Meaning.NONE)),
                function(
                        "CARDINALITY(a ARRAY) -> INTEGER",
                        "The number of elements.",
                        x -> x.into("cardinality($1)", Type.INT, Meaning.NONE)),
                function(
                        "ARRAY_NDIMS(a ARRAY) -> INTEGER",
                        "The number of axes.",
                        x -> x.into("cardinality(" + lengths(x) + ")", Type.INT, Meaning.NONE)),
                function(
                        "ARRAY_DIMS(a ARRAY) -> VARCHAR",
                        "The bounds of each axis, as in '[1:2][1:3]'.",
                        x -> x.into(
                                "('[1:' || array_to_string(" + lengths(x) + ", '][1:') || ']')",
                                Type.TEXT,
                                Meaning.NONE)));
    }

    private static Term element(Arguments arguments, String template) {
        Term array = arguments.get(0);
        Type type = array.type().element();
        boolean mayBeNaN = type == Type.FLOAT || type == Type.DOUBLE;
        return arguments.into(
                mayBeNaN ? "nullif(" + template + ", 'NaN')" : template,
                type,
                array.meaning().unitOnly());
    }

    private static Term matrixElement(Arguments arguments) {
        List<Integer> inner = innerAxes(arguments.get(0));
        if (inner.size() != 1) {
            throw arguments.at().fault("two indices need a column that is an array of two dimensions");
        }
        int width = inner.get(0);
        return element(
                arguments, "($1)[CASE WHEN $3 BETWEEN 1 AND " + width + " THEN ($2 - 1) * " + width + " + $3 END]");
    }

    /** Returns a template for the lengths of all axes, of which only the slowest can differ from row to row. */
    private static String lengths(Arguments arguments) {
        StringBuilder slowest = new StringBuilder("cardinality($1)");
        StringBuilder others = new StringBuilder();
        for (int length : innerAxes(arguments.get(0))) {
            slowest.append(" / ").append(length);
            others.append(", ").append(length);
        }
        return "CASE WHEN $1 IS NOT NULL THEN ARRAY[" + slowest + others + "] END";
    }

    /** Returns the lengths of all axes but the slowest, ending with the fastest. */
    private static List<Integer> innerAxes(Term array) {
        List<Integer> lengths = new ArrayList<>();
        FIXED_AXIS
                .matcher(String.valueOf(new Output("", array).column().arraysize()))
                .results()
                .forEach(axis -> lengths.add(0, Integer.parseInt(axis.group(1))));
        return lengths;
    }
}
