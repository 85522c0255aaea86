package org.gaiasel.spark;

import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Expression;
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
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.jdk.javaapi.CollectionConverters;

/**
 * The arguments of one call in a query, each checked for what its parameter takes.
 *
 * @param signature the call as messages show it
 */
record CallArguments(String signature, List<Expression> all) {
    GaiaselException miscount() {
        return new GaiaselException(signature + " was called with " + all.size() + " arguments");
    }

    /** Returns the name of a map or of a sample, or null for NULL. */
    @Nullable
    String name(int place, String what) {
        Expression argument = all.get(place);
        if (!argument.foldable() || !(argument.dataType() instanceof StringType || isNull(argument))) {
            throw new GaiaselException(signature + ": the " + what + "'s name must be a constant string");
        }
        Object name = argument.eval(null);
        return name == null ? null : name.toString();
    }

    /** Text is taken too, since that is what Spark makes of a CSV file by default. */
    Expression number(int place, String parameter, boolean isInteger) {
        Expression argument = all.get(place);
        DataType type = argument.dataType();
        if (isInteger ? type instanceof IntegralType : type instanceof NumericType) {
            return argument;
        }
        if (type instanceof StringType || isNull(argument) || (type instanceof DecimalType d && d.scale() == 0)) {
            return new Cast(argument, isInteger ? DataTypes.LongType : DataTypes.DoubleType, Option.empty());
        }
        throw new GaiaselException("%s: %s must be %s, not %s"
                .formatted(signature, parameter, isInteger ? "an integer" : "a number", type.simpleString()));
    }

    static Expression applied(UserDefinedFunction function, String name, List<Expression> numbers) {
        return UserDefinedFunctionUtils.toScalaUDF(
                (SparkUserDefinedFunction) function.withName(name),
                CollectionConverters.asScala(numbers).toSeq());
    }

    private static boolean isNull(Expression argument) {
        return argument.dataType() instanceof NullType;
    }
}
