package org.gaiasel.adql.functions;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The functions, in the groups in which the capabilities and the manual list them. */
public enum Family {
    SELECTION("udf", SelectionFunctions.all()),
    HEALPIX("udf", HealpixFunctions.all()),
    GEOMETRY("adqlgeo", GeometryFunctions.all()),
    MATHEMATICS(null, MathFunctions.all()),
    AGGREGATE(null, AggregateFunctions.standard()),
    STRING("adql-string", ValueFunctions.strings()),
    // ADQL 2.1 has adql-conditional for this, but validators made from its drafts call that an error.
    CONDITIONAL("udf", ValueFunctions.conditionals()),
    UNIT("adql-unit", ValueFunctions.units()),
    ESA("udf", EsaFunctions.all()),
    DACHS("udf", DachsFunctions.all());

    private final @Nullable String feature;

    @SuppressWarnings("ImmutableEnumChecker") // every list is unmodifiable
    private final List<AdqlFunction> functions;

    Family(@Nullable String feature, List<AdqlFunction> functions) {
        this.feature = feature;
        this.functions = List.copyOf(functions);
    }

    /** Returns the end of the identifier under which a service declares these, or nothing if all services have them. */
    public Optional<String> feature() {
        return Optional.ofNullable(feature);
    }

    public List<AdqlFunction> functions() {
        return functions;
    }
}
