package org.gaiasel.adql.functions;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.gaiasel.adql.syntax.TextPosition;
import org.gaiasel.adql.typed.Coordinates;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;

/** Makes shapes from numbers and points. What is wrong with a constant is said here, where its position is known. */
final class Shapes {
    private static final Set<String> EQUATORIAL = Set.of("ICRS", "FK5", "J2000");

    private Shapes() {}

    static Term point(Arguments arguments) {
        return new Term.Shape(Type.POINT, numbers(arguments, 1), meaning(arguments));
    }

    static Term circle(Arguments arguments) {
        List<Term> numbers = numbers(arguments, 1);
        numbers.get(2).constantNumber().filter(radius -> radius.signum() < 0).ifPresent(radius -> {
            throw arguments.at().fault("the radius " + radius.toPlainString() + " is negative");
        });
        return new Term.Shape(Type.CIRCLE, numbers, meaning(arguments));
    }

    static Term box(Arguments arguments) {
        return new Term.Operation(
                "gaiasel_internal.sky_box($1...)", numbers(arguments, 1), Type.POLYGON, meaning(arguments));
    }

    static Term polygon(Arguments arguments) {
        requireOneFrame(arguments);
        String template = "gaiasel_internal.shape('POLYGON', ARRAY[$1...])";
        return new Term.Operation(template, numbers(arguments, Integer.MAX_VALUE), Type.POLYGON, meaning(arguments));
    }

    static Term separation(Arguments arguments) {
        List<Term> n = numbers(arguments, 2);
        return new Term.Separation(new Coordinates(n.get(0), n.get(1)), new Coordinates(n.get(2), n.get(3)));
    }

    /** Returns the meaning of a shape made from these arguments. */
    static Meaning meaning(Arguments arguments) {
        return Meaning.ofUnit("deg").inFrame(arguments.get(0).meaning().frame());
    }

    /** Labels a shape that this class made. The first word counts, as in {@code 'ICRS GEOCENTER'}. */
    static Term inFrame(Term shape, String coordinateSystem) {
        String frame = coordinateSystem.strip().split("\\s", 2)[0].toUpperCase(Locale.ROOT);
        if (frame.isEmpty() || frame.startsWith("UNKNOWN")) {
            return shape;
        }
        Meaning meaning = shape.meaning().inFrame(frame);
        return shape instanceof Term.Operation operation
                ? new Term.Operation(operation.template(), shape.operands(), shape.type(), meaning)
                : new Term.Shape(shape.type(), shape.operands(), meaning);
    }

    /** ADQL 2.1 converts no coordinates, so comparing shapes of two systems would give nonsense. */
    static void requireOneFrame(Arguments shapes) {
        List<String> frames = shapes.all().stream()
                .map(shape -> shape.meaning().frame())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (frames.size() > 1 && !EQUATORIAL.containsAll(frames)) {
            throw shapes.at()
                    .fault("these shapes are in %s, and coordinates are not converted; give all in one system"
                            .formatted(String.join(" and ", frames)));
        }
    }

    /** Refuses a shape that is labelled with another system. The reason reads as in "a MOC is". */
    static void requireFrame(Term shape, String frame, String reason, TextPosition at) {
        String label = shape.meaning().frame();
        if (label != null && !standard(label).equals(frame)) {
            throw at.fault("this shape is in %s, but %s in %s".formatted(label, reason, frame));
        }
    }

    /** Returns ICRS for the systems that are within some milliarcseconds of it. */
    static String standard(String frame) {
        return EQUATORIAL.contains(frame) ? "ICRS" : frame;
    }

    /** Returns the arguments with each point as two numbers, and checks the first few positions among them. */
    private static List<Term> numbers(Arguments arguments, int positions) {
        List<Term> numbers = new ArrayList<>();
        for (Term argument : arguments.all()) {
            if (argument.type() == Type.POINT) {
                Coordinates point = Coordinates.of(argument);
                numbers.addAll(List.of(point.ra(), point.dec()));
            } else {
                numbers.add(argument);
            }
        }
        for (int i = 0; i < Math.min(positions, numbers.size() / 2); i++) {
            BigDecimal dec = numbers.get(2 * i + 1).constantNumber().orElse(BigDecimal.ZERO);
            if (Math.abs(dec.doubleValue()) > 90) {
                throw arguments
                        .at()
                        .fault("declination " + dec.toPlainString() + " is beyond 90 degrees; are ra and dec swapped?");
            }
        }
        return numbers;
    }
}
