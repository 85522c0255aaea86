package org.gaiasel.cli.sample;

import java.util.Locale;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.db.internal.samples.SampleEntry;
import org.gaiasel.db.internal.samples.SampleRecords;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.samples.BinEdges;
import org.gaiasel.udf.internal.samples.Estimate;
import org.gaiasel.udf.internal.samples.SampleFootprint;
import org.jdbi.v3.core.Jdbi;

/** What the commands tell of a sample. */
final class SampleNotes {
    private static final double WHOLE_SKY = SampleFootprint.WHOLE_SKY.squareDegrees();

    /** The estimate (k + 1) / (n + 2) of a cut that all rows pass is 8% too low at this n, and lower below it. */
    private static final int FEWEST_ROWS = 10;

    private static final double MOST_SPARSE_SHARE = 0.05;

    private SampleNotes() {}

    /** Says what a user of a new sample must know: its colour, the sky that it holds for, and sparse bins. */
    static void print(SampleEntry sample, Jdbi jdbi) {
        BinEdges colour = sample.grid().colour();
        if (colour != null) {
            System.err.println("Give its functions the colour " + oneLine(colour.name())
                    + (colour.name().equalsIgnoreCase("g_rp")
                            ? ", which is G - G_RP and not bp_rp."
                            : ", and no other."));
        }
        if (sample.squareDegrees() != null && sample.squareDegrees() < WHOLE_SKY) {
            double cell = WHOLE_SKY / (double) Healpix.cellCount(sample.grid().order());
            new ConsoleProgress()
                    .warn(("the sample covers %s square degrees, and gives NULL outside them. The sky has %s,"
                                    + " and one of the sample's cells has %s square degrees.")
                            .formatted(area(sample.squareDegrees()), area(WHOLE_SKY), area(cell)));
        }
        if (sample.estimate().equals(Estimate.BETA)) {
            warnOfSparseBins(jdbi.withHandle(handle -> SampleRecords.sparseShare(handle, sample.name(), FEWEST_ROWS)));
        }
    }

    private static void warnOfSparseBins(double share) {
        if (share > MOST_SPARSE_SHARE) {
            new ConsoleProgress()
                    .warn(
                            ("%d%% of the rows lie in bins of fewer than %d rows, where the estimate is pulled towards 0.5."
                                            + " Use larger bins, or add: --estimate hierarchical --min-count 20")
                                    .formatted(Math.round(100 * share), FEWEST_ROWS));
        }
    }

    static void warnOfNoFootprint(String name) {
        new ConsoleProgress()
                .warn("the sample " + name + " has no footprint, so it answers even outside the sky that it counted;"
                        + " count it again with: gaiasel sample define");
    }

    static String sky(SampleEntry sample) {
        Double area = sample.squareDegrees();
        return area == null ? "unknown" : area < WHOLE_SKY ? area(area) + " deg2" : "all";
    }

    static String oneLine(String adql) {
        return adql.strip().replaceAll("\\s*\\R\\s*", " ");
    }

    private static String area(double squareDegrees) {
        return String.format(Locale.ROOT, squareDegrees < 100 ? "%.3g" : "%,.0f", squareDegrees);
    }
}
