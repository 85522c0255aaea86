package org.gaiasel.adql.resolve;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.gaiasel.adql.typed.Coercion;
import org.gaiasel.adql.typed.Coordinates;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;
import org.gaiasel.common.sql.ExtensionIndex;

/** The fact that a position lies within a radius of a centre, in degrees. */
record WithinCone(Coordinates position, Coordinates centre, Term radius) {
    /** Returns the cones that must hold for a test to be true. A distance gives two, one around each of its ends. */
    static List<WithinCone> impliedBy(Term test) {
        if (test instanceof Term.InPolygon in) {
            Term circle = Term.Operation.of(Type.CIRCLE, "gaiasel_internal.bounding_circle($1)", in.polygon());
            return List.of(new WithinCone(in.point(), Coordinates.of(circle), Coordinates.radiusOf(circle)));
        }
        if (!(test instanceof Term.Comparison written)) {
            return List.of();
        }
        Term.Comparison below = written.operator().startsWith(">") ? Conditions.mirrored(written) : written;
        return below.operator().equals("<") || below.operator().equals("<=")
                ? below(below.left(), below.right())
                : List.of();
    }

    /** Sees through a change of unit, as in {@code DISTANCE(...) * 3600 < 1}. */
    private static List<WithinCone> below(Term value, Term bound) {
        if (value instanceof Term.Separation separation) {
            Term radius = Coercion.convert(bound, Type.DOUBLE);
            return List.of(
                    new WithinCone(separation.from(), separation.to(), radius),
                    new WithinCone(separation.to(), separation.from(), radius));
        }
        if (value instanceof Term.Arithmetic product
                && product.operator().equals("*")
                && product.type() == Type.DOUBLE) {
            for (int i = 0; i < 2; i++) {
                Term factor = product.operands().get(i);
                if (factor.constantNumber()
                        .filter(number -> number.signum() > 0)
                        .isPresent()) {
                    Term scaled = new Term.Arithmetic(
                            Coercion.convert(bound, Type.DOUBLE), "/", factor, Type.DOUBLE, Meaning.NONE);
                    return below(product.operands().get(1 - i), scaled);
                }
            }
        }
        return List.of();
    }

    /** Whether the position is read from one table, from which nothing else in the cone is computed. */
    boolean isSearchOf(Predicate<Term.Field> isSearchable) {
        Optional<Term.Field> dec = dec().filter(isSearchable);
        if (dec.isEmpty()
                || ra().filter(ra -> ra.range().equals(dec.get().range())).isEmpty()) {
            return false;
        }
        return !boundsHave(term -> term.equals(Term.Operation.RANDOM)
                || (term instanceof Term.Field field
                        && field.range().equals(dec.get().range())));
    }

    private boolean boundsHave(Predicate<Term> test) {
        return centre.ra().has(test) || centre.dec().has(test) || radius.has(test);
    }

    /** Whether the centre and the radius are numbers in the query, or arithmetic on such. */
    boolean isFixed() {
        return !boundsHave(term ->
                !(term instanceof Term.Constant || term instanceof Term.Conversion || term instanceof Term.Arithmetic));
    }

    /** Returns the declination's column, if the position is that of an index within reach. */
    Optional<Term.Source> indexed() {
        boolean isPoint = position.column().isPresent();
        Optional<Term.Source> ra = source(ra(), isPoint ? Term.SkyAxis.POINT : Term.SkyAxis.RA);
        return source(dec(), isPoint ? Term.SkyAxis.POINT : Term.SkyAxis.DEC)
                .filter(dec ->
                        ra.filter(other -> other.range().equals(dec.range())).isPresent())
                // A subquery does not pass on the spoint as it is stored.
                .filter(dec -> dec.index() == null || dec.index().column() == null || isDirect());
    }

    /** Whether the position is read from its table in this very FROM, and not through a subquery. */
    boolean isDirect() {
        return dec().filter(dec -> dec.source() != null && dec.source().range().equals(dec.range()))
                .isPresent();
    }

    /** Returns the same cone with its position as a host's index has it: in the stored types, or as an spoint. */
    WithinCone asStored(ExtensionIndex index) {
        Term.Field dec = dec().orElseThrow();
        Term first = index.column() == null
                ? ra().orElseThrow()
                : new Term.Field(dec.range(), ExtensionIndex.POINT, Type.POINT, Meaning.NONE, null);
        return new WithinCone(new Coordinates(first, dec), centre, radius);
    }

    private Optional<Term.Field> ra() {
        return position.column().or(() -> field(position.ra()));
    }

    private Optional<Term.Field> dec() {
        return position.column().or(() -> field(position.dec()));
    }

    private static Optional<Term.Source> source(Optional<Term.Field> coordinate, Term.SkyAxis axis) {
        return coordinate.map(Term.Field::source).filter(source -> source.axis() == axis);
    }

    private static Optional<Term.Field> field(Term coordinate) {
        Term plain = coordinate instanceof Term.Conversion widened ? widened.operand() : coordinate;
        return plain instanceof Term.Field field ? Optional.of(field) : Optional.empty();
    }
}
