package org.gaiasel.adql.portable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.Between;
import org.gaiasel.adql.syntax.Expression.Call;
import org.gaiasel.adql.syntax.Expression.Comparison;
import org.gaiasel.adql.syntax.Expression.NullLiteral;
import org.gaiasel.adql.syntax.Expression.NumberLiteral;
import org.gaiasel.adql.syntax.Expression.StringLiteral;

/**
 * A comparison that asks whether a position lies within a radius of a centre, however it was written.
 *
 * @param frame that of the shapes, as an expression
 * @param isByDistance whether it compares a DISTANCE, and not the result of CONTAINS
 */
public record SkyTest(
        Expression frame,
        Expression ra,
        Expression dec,
        Expression centreRa,
        Expression centreDec,
        Expression radius,
        boolean isByDistance) {
    private static final Expression ICRS = new StringLiteral(Nodes.NOWHERE, "ICRS");

    public static Optional<SkyTest> of(Expression test) {
        return test instanceof Comparison pair
                ? of(pair.left(), pair.operator(), pair.right())
                        .or(() -> of(pair.right(), mirrored(pair.operator()), pair.left()))
                : Optional.empty();
    }

    /** Whether a comparison holds only for positions within some shape, of any kind. */
    public static boolean isWithinShape(Expression test) {
        return of(test).isPresent()
                || (test instanceof Comparison pair
                        && (isTrue(pair.left(), pair.operator(), pair.right())
                                || isTrue(pair.right(), mirrored(pair.operator()), pair.left())))
                || (test instanceof Between ring && Trees.function(ring.value()).equals("DISTANCE"));
    }

    /** Returns the same test with position and centre exchanged. */
    SkyTest flipped() {
        return new SkyTest(frame, centreRa, centreDec, ra, dec, radius, isByDistance);
    }

    Expression contains() {
        return Nodes.call(
                "CONTAINS",
                Nodes.call("POINT", frame, ra, dec),
                Nodes.call("CIRCLE", frame, centreRa, centreDec, radius));
    }

    /** Returns the arguments of a shape in the form of ADQL 2.0: a frame, and then numbers in place of points. */
    static List<Expression> spelledOut(Call shape) {
        List<Expression> given = shape.arguments();
        boolean hasFrame = given.get(0) instanceof NullLiteral
                || (given.get(0) instanceof StringLiteral frame && !frame.text().matches("\\s*[-+.\\d]+\\s*"));
        List<Expression> all = new ArrayList<>(List.of(frameOf(shape).orElse(ICRS)));
        for (Expression argument : given.subList(hasFrame ? 1 : 0, given.size())) {
            List<Expression> point = point(argument);
            all.addAll(point.isEmpty() ? List.of(argument) : point.subList(1, 3));
        }
        return all;
    }

    /**
     * Returns the arguments of a call on shapes, with each shape that names no frame given that of the others. Left to
     * default to ICRS, it would be converted by an archive that converts frames.
     */
    static List<Expression> inOneFrame(List<Expression> shapes, Optional<Expression> stated) {
        Optional<Expression> frame = stated.or(
                () -> shapes.stream().flatMap(shape -> frameOf(shape).stream()).findFirst());
        return shapes.stream()
                .map(shape -> isConstructor(shape) && frameOf(shape).isEmpty() && frame.isPresent()
                        ? new Call(
                                shape.at(),
                                Trees.function(shape),
                                false,
                                Stream.concat(
                                                frame.stream(),
                                                spelledOut((Call) shape).stream()
                                                        .skip(1))
                                        .toList())
                        : shape)
                .toList();
    }

    static boolean isTransform(Expression expression) {
        return Trees.function(expression).matches("IVO_GEOM_TRANSFORM|GAVO_TRANSFORM");
    }

    private static boolean isConstructor(Expression expression) {
        return Trees.function(expression).matches("POINT|CIRCLE|BOX|POLYGON");
    }

    private static Optional<Expression> frameOf(Expression shape) {
        if (isTransform(shape)) {
            return Optional.of(((Call) shape).arguments().get(1));
        }
        if (!isConstructor(shape)) {
            return Optional.empty();
        }
        List<Expression> given = ((Call) shape).arguments();
        return given.get(0) instanceof StringLiteral frame && !frame.text().matches("[-+.\\d\\s]*")
                ? Optional.of(frame)
                : given.stream().flatMap(point -> frameOf(point).stream()).findFirst();
    }

    /** Returns DISTANCE's arguments as two points. */
    static List<Expression> points(Call distance) {
        List<Expression> x = distance.arguments();
        return x.size() == 4
                ? List.of(Nodes.call("POINT", x.get(0), x.get(1)), Nodes.call("POINT", x.get(2), x.get(3)))
                : x;
    }

    private static Optional<SkyTest> of(Expression left, String operator, Expression right) {
        if (!(left instanceof Call call)) {
            return Optional.empty();
        }
        if (Trees.function(call).equals("DISTANCE") && operator.matches("<=?")) {
            List<Expression> first = point(points(call).get(0));
            List<Expression> second = point(points(call).get(1));
            return first.isEmpty() || second.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new SkyTest(
                            first.get(0), first.get(1), first.get(2), second.get(1), second.get(2), right, true));
        }
        if (!isTrue(call, operator, right)) {
            return Optional.empty();
        }
        int first = Trees.function(call).equals("INTERSECTS")
                        && point(call.arguments().get(0)).isEmpty()
                ? 1
                : 0;
        List<Expression> point = point(call.arguments().get(first));
        List<Expression> circle = shape("CIRCLE", 4, call.arguments().get(1 - first));
        return point.isEmpty() || circle.isEmpty()
                ? Optional.empty()
                : Optional.of(new SkyTest(
                        point.get(0), point.get(1), point.get(2), circle.get(1), circle.get(2), circle.get(3), false));
    }

    private static boolean isTrue(Expression left, String operator, Expression right) {
        return Trees.function(left).matches("CONTAINS|INTERSECTS")
                && right instanceof NumberLiteral number
                && Set.of("=1.0", ">0.0", "<>0.0", ">=1.0").contains(operator + Double.parseDouble(number.digits()));
    }

    private static String mirrored(String operator) {
        return operator.equals("<>")
                ? operator
                : operator.contains("<") ? operator.replace('<', '>') : operator.replace('>', '<');
    }

    private static List<Expression> point(Expression expression) {
        return shape("POINT", 3, expression);
    }

    private static List<Expression> shape(String function, int size, Expression expression) {
        List<Expression> arguments =
                Trees.function(expression).equals(function) ? spelledOut((Call) expression) : List.of();
        return arguments.size() == size ? arguments : List.of();
    }
}
