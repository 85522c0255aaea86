package org.gaiasel.spark;

import static org.apache.spark.sql.functions.udf;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.classic.UserDefinedFunctionUtils;
import org.apache.spark.sql.expressions.SparkUserDefinedFunction;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.IntegralType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Turns a call in a query into an expression, while Spark analyses the query. A plain UDF would not do: it can neither
 * take an optional argument nor refuse a {@code source_id} that has been through a double.
 */
record CallExpressions(Map<String, Broadcast<BroadcastMap>> maps, String defaultMap) {
    private static final Set<String> INTEGERS = Set.of("source_id", "order");

    Expression resolve(SqlFunction function, List<Expression> arguments) {
        List<String> parameters = function.parameters();
        boolean namesMap = function.takesMap() && arguments.size() == parameters.size() + 1;
        if (!namesMap && arguments.size() != parameters.size()) {
            throw new GaiaselException(function.signature() + " was called with " + arguments.size() + " arguments");
        }
        String name = namesMap ? mapName(function, arguments.get(parameters.size())) : defaultMap;
        if (name == null) {
            return Literal.create(null, function.resultType());
        }
        Broadcast<BroadcastMap> map = maps.get(name);
        if (map == null) {
            throw new GaiaselException("there is no map named " + name + "; the maps are: "
                    + String.join(", ", new TreeSet<>(maps.keySet())));
        }
        List<Expression> numbers = IntStream.range(0, parameters.size())
                .mapToObj(i -> number(function, parameters.get(i), arguments.get(i)))
                .toList();
        return UserDefinedFunctionUtils.toScalaUDF(
                (SparkUserDefinedFunction) new Call(function, map, namesMap).toUdf(),
                CollectionConverters.asScala(numbers).toSeq());
    }

    private static @Nullable String mapName(SqlFunction function, Expression argument) {
        if (!argument.foldable() || !(argument.dataType() instanceof StringType || isNull(argument))) {
            throw new GaiaselException(function.signature() + ": the map's name must be a constant string");
        }
        Object name = argument.eval(null);
        return name == null ? null : name.toString();
    }

    /** Text is taken too, since that is what Spark makes of a CSV file by default. */
    private static Expression number(SqlFunction function, String parameter, Expression argument) {
        DataType type = argument.dataType();
        boolean isInteger = INTEGERS.contains(parameter);
        if (isInteger ? type instanceof IntegralType : type instanceof NumericType) {
            return argument;
        }
        if (type instanceof StringType || isNull(argument) || (type instanceof DecimalType d && d.scale() == 0)) {
            return new Cast(argument, isInteger ? DataTypes.LongType : DataTypes.DoubleType, Option.empty());
        }
        throw new GaiaselException("%s: %s must be %s, not %s"
                .formatted(
                        function.signature(), parameter, isInteger ? "an integer" : "a number", type.simpleString()));
    }

    private static boolean isNull(Expression argument) {
        return argument.dataType() instanceof NullType;
    }

    /** What travels to the executors. */
    private record Call(SqlFunction function, Broadcast<BroadcastMap> map, boolean namesMap) implements Serializable {
        UserDefinedFunction toUdf() {
            DataType type = function.resultType();
            UserDefinedFunction unnamed = switch (function.parameters().size()) {
                case 1 -> udf((Number a) -> apply(a, null, null, null), type);
                case 2 -> udf((Number a, Number b) -> apply(a, b, null, null), type);
                case 3 -> udf((Number a, Number b, Number c) -> apply(a, b, c, null), type);
                default -> udf((Number a, Number b, Number c, Number d) -> apply(a, b, c, d), type);
            };
            return unnamed.withName(function.sqlName());
        }

        private @Nullable Object apply(@Nullable Number a, @Nullable Number b, @Nullable Number c, @Nullable Number d) {
            BroadcastMap.Indexed indexed = map.value().indexed();
            return function.apply(indexed.function(), namesMap ? indexed.model() : Model.CG23, a, b, c, d);
        }
    }
}
