package org.gaiasel.cli.sample;

import java.util.Locale;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.db.internal.samples.SampleEntry;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.samples.BinEdges;
import org.gaiasel.udf.internal.samples.SampleFootprint;

/** What the commands tell of a sample. */
final class SampleNotes {
    private static final double WHOLE_SKY = SampleFootprint.WHOLE_SKY.squareDegrees();

    private SampleNotes() {}

    /** Says what a user of a new sample must know: its colour, and the sky that it holds for. */
    static void print(SampleEntry sample) {
        BinEdges colour = sample.grid().colour();
        if (colour != null) {
            System.err.println("Give its functions the colour " + oneLine(colour.name())
                    + (colour.name().equalsIgnoreCase("g_rp")
                            ? ", which is G - G_RP and not bp_rp."
                            : ", and no other."));
        }
        if (sample.squareDegrees() != null && sample.squareDegrees() < WHOLE_SKY) {
            new ConsoleProgress()
                    .warn(
                            "the sample covers %s square degrees, and gives NULL outside them. One estimate serves all that it covers of a cell, which has %s."
                                    .formatted(
                                            area(sample.squareDegrees()),
                                            area(WHOLE_SKY
                                                    / (double) Healpix.cellCount(
                                                            sample.grid().order()))));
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
