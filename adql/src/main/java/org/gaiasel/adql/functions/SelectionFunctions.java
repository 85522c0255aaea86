package org.gaiasel.adql.functions;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaiasel.adql.functions.AdqlFunction.MapUse;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;

/** The functions of schema {@code gaiasel}, under their ADQL names. Each also takes a map's name. */
final class SelectionFunctions {
    private static final Meaning COMPLETENESS =
            Meaning.of(null, "stat.probability", "Probability that such a source is in Gaia DR3");
    private static final Meaning M10 = Meaning.of(
            "mag", "phot.mag;stat.median", "M10: median G of nearby sources with at most 10 matched transits");
    private static final Meaning LIMIT =
            Meaning.of("mag", "phot.mag;em.opt", "G at which Gaia DR3 falls to the given completeness");
    private static final Meaning CALIBRATED =
            Meaning.of(null, "meta.code.qual", "1 if M10 is in the calibrated range, else 0");
    private static final Meaning ERROR =
            Meaning.of(null, "stat.error;stat.probability", "Error of completeness from the sampling error of M10");
    private static final Meaning MEAN =
            Meaning.of(null, "stat.probability;stat.mean", "Mean probability that such a source is in Gaia DR3");
    private static final Meaning IN_SAMPLE =
            Meaning.of(null, "stat.probability", "Probability that such a source is in Gaia DR3 and in the subsample");

    private SelectionFunctions() {}

    static List<AdqlFunction> all() {
        return Stream.of(
                        forms(
                                "completeness(ra DOUBLE, dec DOUBLE, g DOUBLE) -> DOUBLE",
                                "The probability that a source of magnitude g at this ICRS position is in Gaia DR3.",
                                MapUse.DEFAULT,
                                COMPLETENESS),
                        forms(
                                "completeness_by_id(source_id BIGINT, g DOUBLE) -> DOUBLE",
                                "Completeness, with the position taken from a Gaia source_id: the fastest form.",
                                MapUse.DEFAULT,
                                COMPLETENESS),
                        forms(
                                "completeness_galactic(l DOUBLE, b DOUBLE, g DOUBLE) -> DOUBLE",
                                "Completeness at a Galactic position.",
                                MapUse.DEFAULT,
                                COMPLETENESS),
                        forms(
                                "completeness_from_m10(g DOUBLE, m10 DOUBLE) -> DOUBLE",
                                "Completeness from the formula alone, in the paper's model or else that of the map named.",
                                MapUse.NONE,
                                COMPLETENESS),
                        forms("m10(ra DOUBLE, dec DOUBLE) -> DOUBLE", "M10 at an ICRS position.", MapUse.DEFAULT, M10),
                        forms(
                                "m10_by_id(source_id BIGINT) -> DOUBLE",
                                "M10, with the position taken from a Gaia source_id.",
                                MapUse.DEFAULT,
                                M10),
                        forms(
                                "limiting_magnitude(ra DOUBLE, dec DOUBLE, s DOUBLE) -> DOUBLE",
                                "The G at which completeness falls to s, for 0 < s < 1.",
                                MapUse.DEFAULT,
                                LIMIT),
                        forms(
                                "is_calibrated(ra DOUBLE, dec DOUBLE) -> INTEGER",
                                "1 if M10 at this position is in the range where the model was calibrated, else 0.",
                                MapUse.DEFAULT,
                                CALIBRATED),
                        forms(
                                "completeness_error(ra DOUBLE, dec DOUBLE, g DOUBLE) -> DOUBLE",
                                "The error of completeness from the sampling error of M10; null where that is unknown.",
                                MapUse.DEFAULT,
                                ERROR),
                        forms(
                                "mean_completeness(ra DOUBLE, dec DOUBLE, g_min DOUBLE, g_max DOUBLE) -> DOUBLE",
                                "Completeness averaged evenly over a bin of G.",
                                MapUse.DEFAULT,
                                MEAN),
                        forms(
                                "region_completeness(ra DOUBLE, dec DOUBLE, radius DOUBLE, g DOUBLE) -> DOUBLE",
                                "Completeness averaged over the area of a cone; null unless the map covers all of it.",
                                MapUse.DEFAULT,
                                MEAN),
                        forms(
                                "sample_completeness(sample VARCHAR, ra DOUBLE, dec DOUBLE, g DOUBLE) -> DOUBLE",
                                "The probability that such a source is in Gaia DR3 and in a subsample of gaiasel.samples.",
                                MapUse.DEFAULT,
                                IN_SAMPLE),
                        forms(
                                "sample_completeness(sample VARCHAR, ra DOUBLE, dec DOUBLE, g DOUBLE, colour DOUBLE) -> DOUBLE",
                                "The probability of being in Gaia DR3 and in a subsample that is counted by colour.",
                                MapUse.DEFAULT,
                                IN_SAMPLE))
                .flatMap(List::stream)
                .toList();
    }

    private static List<AdqlFunction> forms(String form, String description, MapUse unnamed, Meaning meaning) {
        Signature signature = Signature.parse(form);
        Type result = signature.result().type();
        // ADQL has no boolean values, so a test gives 1 or 0.
        String template = "gaiasel." + signature.name() + "($1...)" + (result == Type.INT ? "::integer" : "");
        Function<Arguments, Term> binder = arguments -> arguments.into(template, result, meaning);
        return List.of(
                new AdqlFunction("gaiasel_" + form, description, unnamed, binder),
                new AdqlFunction("gaiasel_" + form.replace(")", ", map VARCHAR)"), description, MapUse.NAMED, binder));
    }
}
