package org.gaiasel.adql.typed;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a value beyond its type.
 *
 * @param frame the coordinate system that the query gave to a shape
 * @param arraysize the axes of a computed array that has more than one, such as {@code 6x6}
 */
public record Meaning(
        @Nullable String unit,
        @Nullable String ucd,
        @Nullable String description,
        @Nullable String frame,
        @Nullable String arraysize) {
    public static final Meaning NONE = new Meaning(null, null, null, null, null);

    public static Meaning of(@Nullable String unit, @Nullable String ucd, @Nullable String description) {
        return new Meaning(unit, ucd, description, null, null);
    }

    public static Meaning ofUnit(@Nullable String unit) {
        return of(unit, null, null);
    }

    /** Returns what is true of all these values. A constant is taken to be of a kind with the others. */
    public static Meaning shared(List<Term> terms) {
        List<Meaning> all = terms.stream()
                .filter(term -> !isConstant(term) && term.type() != Type.NULL)
                .map(Term::meaning)
                .toList();
        return new Meaning(
                agreed(all, Meaning::unit),
                agreed(all, Meaning::ucd),
                agreed(all, Meaning::description),
                agreed(all, Meaning::frame),
                agreed(all, Meaning::arraysize));
    }

    private static boolean isConstant(Term term) {
        return (term instanceof Term.Conversion conversion ? conversion.operand() : term) instanceof Term.Constant;
    }

    private static @Nullable String agreed(List<Meaning> all, Function<Meaning, @Nullable String> part) {
        String first = all.isEmpty() ? null : part.apply(all.get(0));
        return all.stream().allMatch(meaning -> Objects.equals(part.apply(meaning), first)) ? first : null;
    }

    public Meaning unitOnly() {
        return ofUnit(unit);
    }

    public Meaning inFrame(@Nullable String newFrame) {
        return new Meaning(unit, ucd, description, newFrame, arraysize);
    }

    public Meaning shaped(String newArraysize) {
        return new Meaning(unit, ucd, description, frame, newArraysize);
    }
}
