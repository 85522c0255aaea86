package org.gaiasel.udf.internal.functions;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.Subsample;
import org.jspecify.annotations.Nullable;

/** One call in Java: its arguments, and the map and the sample that the caller has found for their names. */
public final class FunctionCall {
    private final @Nullable SelectionFunction map;
    private final Model model;
    private final @Nullable Subsample sample;
    private final List<? extends @Nullable Object> arguments;

    /**
     * Describes a call.
     *
     * @param map null for a function that reads none
     * @param model that of the map if the call names one, or else the paper's
     * @param arguments one for each parameter, and null for NULL
     */
    public FunctionCall(
            @Nullable SelectionFunction map,
            Model model,
            @Nullable Subsample sample,
            List<? extends @Nullable Object> arguments) {
        this.map = map;
        this.model = model;
        this.sample = sample;
        this.arguments = arguments;
    }

    SelectionFunction map() {
        return requireNonNull(map);
    }

    Model model() {
        return model;
    }

    Subsample sample() {
        return requireNonNull(sample);
    }

    boolean isNull(int place) {
        return arguments.get(place) == null;
    }

    double real(int place) {
        return arguments.get(place) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    long integer(int place) {
        return ((Number) requireNonNull(arguments.get(place))).longValue();
    }
}
