package org.gaiasel.common.samples;

import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.samples.CountedSample;
import org.gaiasel.udf.internal.samples.Estimate;
import org.gaiasel.udf.internal.samples.IndexedSample;

/** A whole sample in memory, as a file or the database has it. */
public record NamedSample(String name, SampleOrigin origin, CountedSample counted) {
    public NamedSample {
        requireName(name);
    }

    public static void requireName(String name) {
        if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
            throw new GaiaselException("a sample's name cannot be empty or hold control characters");
        }
    }

    public NamedSample named(String other) {
        return new NamedSample(other, origin, counted);
    }

    public NamedSample with(Estimate estimate) {
        return new NamedSample(name, origin, counted.with(estimate));
    }

    public NamedSample from(SampleOrigin other) {
        return new NamedSample(name, other, counted);
    }

    /** Indexes the counts for lookups. Keep the result: indexing reads every bin. */
    public IndexedSample indexed() {
        return counted.indexed(name);
    }
}
