package org.gaiasel.adql.typed;

import java.util.Optional;

/** A position, as two terms of type DOUBLE in degrees. */
public record Coordinates(Term ra, Term dec) {
    /** Returns the position of a point, or the centre of a circle. */
    public static Coordinates of(Term shape) {
        return new Coordinates(number(shape, 1), number(shape, 2));
    }

    /** Returns the column of points whose position this is. */
    public Optional<Term.Field> column() {
        return ra.operands().stream()
                .filter(shape -> shape instanceof Term.Field && equals(of(shape)))
                .map(Term.Field.class::cast)
                .findFirst();
    }

    public static Term radiusOf(Term circle) {
        return number(circle, 3);
    }

    private static Term number(Term shape, int place) {
        return shape instanceof Term.Shape known
                ? known.operands().get(place - 1)
                : Term.Operation.of(Type.DOUBLE, "($1)[" + place + "]", shape);
    }
}
