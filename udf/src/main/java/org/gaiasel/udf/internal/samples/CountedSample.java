package org.gaiasel.udf.internal.samples;

import org.gaiasel.udf.GaiaselException;

/** All that decides a sample's answers. */
public record CountedSample(BinCounts counts, SampleFootprint footprint, Estimate estimate) {
    public SampleGrid grid() {
        return counts.grid();
    }

    public CountedSample with(Estimate other) {
        return new CountedSample(counts, footprint, other);
    }

    /** Indexes the counts for lookups. Keep the result: indexing reads every bin. */
    public IndexedSample indexed(String name) {
        SampleIndex index = SampleIndex.of(counts, estimate).orElseThrow(() -> tooLarge(name));
        return new IndexedSample(name, this, index);
    }

    public static GaiaselException tooLarge(String name) {
        return new GaiaselException(
                "the sample " + name + " has too many bins to hold in memory; use a lower order or wider bins");
    }
}
