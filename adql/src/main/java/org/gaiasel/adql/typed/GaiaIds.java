package org.gaiasel.adql.typed;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.adql.syntax.TextPosition;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.release.ReleaseClues;

/** Gaia's ids where they are not integers: text is read as an id, and a float, which names other stars, is refused. */
public final class GaiaIds {
    /** The function by which a qualified query reads text as an id of a release. No user can write its name. */
    public static final String READER = "gaiasel_ id";

    private static final String TEMPLATE = "gaiasel_internal.source_id($1, $2)";
    private static final Pattern NAME =
            Pattern.compile("(?i).*source[_ ]?id.*|source|.*gaia[_ ]?(e?dr\\d|id).*|designation|e?dr\\dname");
    private static final Pattern DESIGNATION = Pattern.compile("(?i)\\s*Gaia[ _]*E?DR\\d[ _]+\\d+\\s*");

    /** A double that is printed has at most 17 digits, and a number with fewer than 5 was typed. */
    private static final int MOST_PRINTED_DIGITS = 17;

    private static final int FEWEST_PRINTED_DIGITS = 5;

    private GaiaIds() {}

    /** Reads text that a function takes as an id. Any release will do, since the result then carries a warning. */
    public static Term asArgument(Term term) {
        return (term.type().isText() && term instanceof Term.Field) || isDesignation(term)
                ? parsed(term, new Term.Constant(Type.TEXT, null))
                : term;
    }

    /** Prepares values that are tested for being equal, if a column of ids is among them. */
    public static List<Term> equatable(List<Term> terms, TextPosition at) {
        List<Term.Source> ids = terms.stream()
                .flatMap(term -> term instanceof Term.Field field && field.source() != null
                        ? Stream.of(field.source())
                        : Stream.empty())
                .filter(source -> isIdName(source.column().name()))
                .toList();
        if (ids.isEmpty() || terms.stream().noneMatch(term -> term.type() == Type.LONG)) {
            return terms;
        }
        terms.forEach(term -> refuseFloat(term, at));
        Release release = ids.stream()
                .flatMap(source -> ReleaseClues.inTableName(source.table().toString()).stream())
                .map(clue -> clue.release().sources())
                .findFirst()
                .orElse(Release.DR3);
        return terms.stream()
                .map(term -> term.type().isText() && (term.constantText().isEmpty() || isDesignation(term))
                        ? parsed(term, Term.Constant.of(release.name()))
                        : term)
                .toList();
    }

    /** Whether a column is named as one of ids. */
    public static boolean isIdName(String column) {
        return NAME.matcher(column).matches();
    }

    /** Returns the release of which a term reads an id from text, if it does. */
    public static Optional<String> releaseRead(Term term) {
        return term instanceof Term.Operation read && read.template().equals(TEMPLATE)
                ? read.operands().get(1).constantText()
                : Optional.empty();
    }

    private static void refuseFloat(Term term, TextPosition at) {
        if (term.type() != Type.FLOAT && term.type() != Type.DOUBLE) {
            return;
        }
        Optional<BigDecimal> constant = term.constantNumber().map(BigDecimal::stripTrailingZeros);
        if (constant.isEmpty()) {
            String what = term instanceof Term.Field field && field.source() != null
                    ? field.source().column().name() + " of " + field.source().table()
                    : "a value";
            throw at.fault(what + " is a floating-point number, so as an id it has been rounded and names other stars;"
                    + " supply the ids as 64-bit integers or as text, or match by position");
        }
        if (constant.get().scale() < 0
                && constant.get().abs().doubleValue() > 0x1p53
                && constant.get().precision() >= FEWEST_PRINTED_DIGITS
                && constant.get().precision() <= MOST_PRINTED_DIGITS) {
            throw at.fault(constant.get() + " is an id that has been rounded as a floating-point number, and names"
                    + " another star or none; write all its digits");
        }
    }

    private static boolean isDesignation(Term term) {
        return term.constantText().filter(DESIGNATION.asMatchPredicate()).isPresent();
    }

    public static Term parsed(Term text, Term release) {
        return Term.Operation.of(Type.LONG, TEMPLATE, text, release);
    }
}
