package org.gaiasel.spark;

import static org.apache.spark.sql.functions.udf;

import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataTypes;
import org.gaiasel.udf.internal.Healpix;
import org.jspecify.annotations.Nullable;

/** The IVOA's function for the cell of a position. */
final class HealpixCall {
    static final String NAME = "ivo_healpix_index";

    private HealpixCall() {}

    static Expression resolve(List<Expression> given) {
        CallArguments arguments = new CallArguments(NAME + "(order, ra, dec)", given);
        if (given.size() != 3) {
            throw arguments.miscount();
        }
        return CallArguments.applied(
                udf((Number order, Number ra, Number dec) -> cell(order, ra, dec), DataTypes.LongType),
                NAME,
                List.of(
                        arguments.number(0, "order", true),
                        arguments.number(1, "ra", false),
                        arguments.number(2, "dec", false)));
    }

    private static @Nullable Long cell(@Nullable Number order, @Nullable Number ra, @Nullable Number dec) {
        if (order == null || ra == null || dec == null) {
            return null;
        }
        // A cast from double saturates, so an order beyond 32 bits is still out of range.
        return Double.isFinite(ra.doubleValue()) && Double.isFinite(dec.doubleValue())
                ? Healpix.cell((int) order.doubleValue(), ra.doubleValue(), dec.doubleValue())
                : null;
    }
}
