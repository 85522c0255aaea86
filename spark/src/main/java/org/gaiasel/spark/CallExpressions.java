package org.gaiasel.spark;

import static java.util.stream.Collectors.joining;
import static org.apache.spark.sql.functions.udf;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.Subsample;
import org.gaiasel.udf.internal.functions.FunctionCall;
import org.gaiasel.udf.internal.functions.FunctionParameter;
import org.gaiasel.udf.internal.functions.ListedFunction;
import org.gaiasel.udf.internal.functions.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * Turns a call in a query into an expression, while Spark analyses the query. A plain UDF would not do: it can neither
 * take an optional argument nor refuse a {@code source_id} that has been through a double.
 *
 * @param maps the default map first
 */
record CallExpressions(Map<String, Broadcast<BroadcastMap>> maps, Map<String, Broadcast<Subsample>> samples) {
    /** Resolves a call of the function that has these forms. */
    Expression resolve(List<ListedFunction> forms, List<Expression> given) {
        CallArguments arguments =
                new CallArguments(forms.stream().map(CallExpressions::signature).collect(joining(" or ")), given);
        // Where the last argument could be a colour or a map, text is a map, as in SQL.
        boolean endsInText = !given.isEmpty()
                && given.get(given.size() - 1).dataType() instanceof StringType
                && given.get(given.size() - 1).foldable();
        ListedFunction function = forms.stream()
                .filter(form -> namesMap(form, given) || form.parameters().size() == given.size())
                .max(Comparator.comparing(form -> namesMap(form, given) == endsInText))
                .orElseThrow(arguments::miscount);
        return resolve(function, arguments, namesMap(function, given));
    }

    private Expression resolve(ListedFunction function, CallArguments arguments, boolean namesMap) {
        List<FunctionParameter> parameters = function.parameters();
        Broadcast<BroadcastMap> map = null;
        if (namesMap) {
            map = find(maps, "map", arguments.name(parameters.size(), "map"));
        } else if (function.source() == ListedFunction.Source.MAP) {
            map = maps.values().stream()
                    .findFirst()
                    .orElseThrow(() -> new GaiaselException("no map is loaded; add one with SparkFunctions.load"));
        }
        Broadcast<Subsample> sample =
                function.takesSample() ? find(samples, "sample", arguments.name(0, "sample")) : null;
        if ((namesMap && map == null) || (function.takesSample() && sample == null)) {
            return Literal.create(null, resultType(function));
        }
        List<Expression> numbers = IntStream.range(function.takesSample() ? 1 : 0, parameters.size())
                .mapToObj(i -> arguments.number(
                        i, parameters.get(i).label(), parameters.get(i).type() == ValueType.BIGINT))
                .toList();
        return CallArguments.applied(
                new Call(function, map, namesMap, sample).toUdf(numbers.size()), nameOf(function), numbers);
    }

    static String nameOf(ListedFunction function) {
        return ListedFunction.PREFIX + function.sqlName();
    }

    private static boolean namesMap(ListedFunction function, List<Expression> given) {
        return function.takesMap() && given.size() == function.parameters().size() + 1;
    }

    private static String signature(ListedFunction function) {
        return function.parameters().stream()
                .map(FunctionParameter::label)
                .collect(joining(", ", nameOf(function) + "(", function.takesMap() ? " [, map])" : ")"));
    }

    private static DataType resultType(ListedFunction function) {
        return function.result().type() == ValueType.BOOLEAN ? DataTypes.BooleanType : DataTypes.DoubleType;
    }

    private static <T> @Nullable T find(Map<String, T> known, String what, @Nullable String name) {
        if (name != null && !known.containsKey(name)) {
            String others = known.isEmpty()
                    ? "none is loaded"
                    : "the " + what + "s are: " + String.join(", ", new TreeSet<>(known.keySet()));
            throw new GaiaselException("there is no " + what + " named " + name + "; " + others);
        }
        return name == null ? null : known.get(name);
    }

    /** What travels to the executors. */
    private record Call(
            ListedFunction function,
            @Nullable Broadcast<BroadcastMap> map,
            boolean namesMap,
            @Nullable Broadcast<Subsample> sample)
            implements Serializable {
        UserDefinedFunction toUdf(int numbers) {
            DataType type = resultType(function);
            return switch (numbers) {
                case 1 -> udf((Number a) -> apply(a), type);
                case 2 -> udf((Number a, Number b) -> apply(a, b), type);
                case 3 -> udf((Number a, Number b, Number c) -> apply(a, b, c), type);
                case 4 -> udf((Number a, Number b, Number c, Number d) -> apply(a, b, c, d), type);
                default -> throw new IllegalStateException(function + " takes " + numbers + " numbers");
            };
        }

        private @Nullable Object apply(@Nullable Object... numbers) {
            BroadcastMap.Indexed indexed = map == null ? null : map.value().indexed();
            Subsample counts = sample == null ? null : sample.value();
            @Nullable Object[] arguments = numbers;
            if (counts != null) {
                arguments = new Object[numbers.length + 1];
                arguments[0] = counts.name();
                System.arraycopy(numbers, 0, arguments, 1, numbers.length);
            }
            return function.apply(new FunctionCall(
                    indexed == null ? null : indexed.function(),
                    indexed != null && namesMap ? indexed.model() : Model.CG23,
                    counts,
                    Arrays.asList(arguments)));
        }
    }
}
