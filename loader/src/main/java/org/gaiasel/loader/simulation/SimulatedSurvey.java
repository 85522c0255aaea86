package org.gaiasel.loader.simulation;

import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.gaiasel.common.table.FieldRows;
import org.gaiasel.common.table.Rows;

/** Small fields of the simulated sky in two catalogues: a deep one that has every star, and Gaia's. */
public final class SimulatedSurvey {
    public static final int MAX_FIELDS = 3000;

    private final Supplier<SurveyStars> stars;

    /** The supplier gives the same stars every time. */
    SimulatedSurvey(Supplier<SurveyStars> stars) {
        this.stars = stars;
    }

    public Rows deepRows() {
        return new FieldRows<>(stars.get(), MeasuredStar.FIELDS);
    }

    public Rows gaiaRows() {
        return new FieldRows<>(
                StreamSupport.stream(Spliterators.spliteratorUnknownSize(stars.get(), Spliterator.ORDERED), false)
                        .filter(star -> star.inGaia() != null)
                        .map(star -> Objects.requireNonNull(star.inGaia()))
                        .iterator(),
                Source.FIELDS);
    }
}
