package org.gaiasel.adql.functions;

import static java.util.stream.Collectors.joining;
import static org.gaiasel.adql.functions.AdqlFunction.function;
import static org.gaiasel.adql.functions.AdqlFunction.sql;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaiasel.adql.typed.Coercion;
import org.gaiasel.adql.typed.Coordinates;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;

/** Geometry on the sphere, in degrees (ADQL 4.2). */
final class GeometryFunctions {
    /** Keeps a point on a circle's edge inside it in spite of rounding. It is 4 nanoarcseconds. */
    private static final Term EDGE_DEG = Term.Constant.of(1e-12);

    private GeometryFunctions() {}

    static List<AdqlFunction> all() {
        String circle = "The positions within a radius of a centre.";
        String box = "The polygon whose sides cross at right angles the arms of a cross of this width and height.";
        String polygon = "The smaller of the two regions bounded by great circles through three or more vertices.";
        return Stream.of(
                        constructor("POINT(ra DOUBLE, dec DOUBLE) -> POINT", "A position.", Shapes::point),
                        constructor("CIRCLE(ra DOUBLE, dec DOUBLE, radius DOUBLE) -> CIRCLE", circle, Shapes::circle),
                        constructor("CIRCLE(centre POINT, radius DOUBLE) -> CIRCLE", circle, Shapes::circle),
                        constructor(
                                "BOX(ra DOUBLE, dec DOUBLE, width DOUBLE, height DOUBLE) -> POLYGON", box, Shapes::box),
                        constructor("BOX(centre POINT, width DOUBLE, height DOUBLE) -> POLYGON", box, Shapes::box),
                        constructor(
                                "POLYGON(ra1 DOUBLE, dec1 DOUBLE, ra2 DOUBLE, dec2 DOUBLE, ra3 DOUBLE, dec3 DOUBLE"
                                        + " [, ra DOUBLE, dec DOUBLE]...) -> POLYGON",
                                polygon,
                                Shapes::polygon),
                        constructor(
                                "POLYGON(p1 POINT, p2 POINT, p3 POINT [, p POINT]...) -> POLYGON",
                                polygon,
                                Shapes::polygon),
                        measures())
                .flatMap(List::stream)
                .toList();
    }

    private static List<AdqlFunction> measures() {
        String inMoc = "1 if the position is in one of the MOC's cells, else 0.";
        String distance = "The angle between two positions.";
        return List.of(
                function(
                        "REGION(text VARCHAR) -> REGION",
                        "A shape from STC-S: a Position, Circle, Box or Polygon, as in 'Circle ICRS 10 20 0.5'.",
                        RegionText::parse),
                function(
                        "CONTAINS(a REGION, b REGION) -> INTEGER",
                        "1 if a lies wholly within b, edge included, else 0.",
                        x -> Coercion.convert(contains(x), Type.INT)),
                function(
                        "INTERSECTS(a REGION, b REGION) -> INTEGER",
                        "1 if a and b share a position, else 0.",
                        x -> Coercion.convert(intersects(x), Type.INT)),
                function("CONTAINS(p POINT, moc MOC) -> INTEGER", inMoc, GeometryFunctions::inMoc),
                function("INTERSECTS(p POINT, moc MOC) -> INTEGER", inMoc, GeometryFunctions::inMoc),
                function(
                        "INTERSECTS(moc MOC, p POINT) -> INTEGER",
                        inMoc,
                        x -> inMoc(x.with(List.of(x.get(1), x.get(0))))),
                function("DISTANCE(p1 POINT, p2 POINT) -> DOUBLE", distance, GeometryFunctions::separation),
                function(
                        "DISTANCE(ra1 DOUBLE, dec1 DOUBLE, ra2 DOUBLE, dec2 DOUBLE) -> DOUBLE",
                        distance,
                        Shapes::separation),
                sql(
                        "AREA(shape REGION) -> DOUBLE",
                        "The area in square degrees.",
                        "gaiasel_internal.shape_area($1)",
                        Meaning.of("deg**2", "phys.angArea", null)),
                function(
                        "CENTROID(shape REGION) -> POINT",
                        "The centre of the area.",
                        x -> x.into("gaiasel_internal.centroid($1)", Type.POINT, Shapes.meaning(x))),
                sql("COORD1(p POINT) -> DOUBLE", "The longitude, from 0 up to 360.", "($1)[1]", Meaning.ofUnit("deg")),
                sql("COORD2(p POINT) -> DOUBLE", "The latitude.", "($1)[2]", Meaning.ofUnit("deg")),
                function(
                        "COORDSYS(shape REGION) -> VARCHAR",
                        "The coordinate system that the shape was given, or 'ICRS'.",
                        x -> Term.Constant.of(
                                Objects.requireNonNullElse(x.get(0).meaning().frame(), "ICRS"))));
    }

    /** Each constructor also has the form of ADQL 2.0, with a coordinate system first. */
    private static List<AdqlFunction> constructor(String form, String description, Function<Arguments, Term> maker) {
        return List.of(
                function(form.replace("(", "(coordsys VARCHAR, "), description, arguments -> {
                    Term shape = maker.apply(arguments.with(
                            arguments.all().subList(1, arguments.all().size())));
                    return Shapes.inFrame(shape, arguments.get(0).constantText().orElse(""));
                }),
                function(form, description, maker));
    }

    private static Term contains(Arguments arguments) {
        Term a = arguments.get(0);
        Term b = arguments.get(1);
        Shapes.requireOneFrame(arguments);
        if (a.type() != Type.POLYGON && b.type() != Type.POLYGON) {
            return within(arguments, a.type() == Type.POINT ? radius(b) : combine(radius(b), "-", radius(a)));
        }
        return a.type() == Type.POINT
                ? new Term.InPolygon(Coordinates.of(a), b)
                : arguments.into("gaiasel_internal.lies_within($1, $2)", Type.BOOLEAN, Meaning.NONE);
    }

    private static Term intersects(Arguments arguments) {
        Term a = arguments.get(0);
        Term b = arguments.get(1);
        if (a.type() == Type.POINT || b.type() == Type.POINT) {
            return contains(a.type() == Type.POINT ? arguments : arguments.with(List.of(b, a)));
        }
        Shapes.requireOneFrame(arguments);
        return a.type() == Type.CIRCLE && b.type() == Type.CIRCLE
                ? within(arguments, combine(radius(a), "+", radius(b)))
                : arguments.into("gaiasel_internal.intersects($1, $2)", Type.BOOLEAN, Meaning.NONE);
    }

    /** The cones add nothing to the truth, but an index can serve them. */
    private static Term inMoc(Arguments arguments) {
        Shapes.requireFrame(arguments.get(0), "ICRS", "a MOC is", arguments.at());
        if (!(arguments.get(1) instanceof Term.Constant constant && constant.value() instanceof String text)) {
            throw arguments
                    .at()
                    .fault("write the MOC in the test itself, as in CONTAINS(POINT(ra, dec), MOC('6/0-3'))");
        }
        Moc moc = Moc.parse(text, arguments.at());
        Coordinates point = Coordinates.of(arguments.get(0));
        Term exact = Term.Operation.of(
                Type.BOOLEAN,
                "(width_bucket(gaiasel.healpix_index($1, $2, $3), $4) % 2 = 1)",
                Term.Constant.of(moc.order()),
                point.ra(),
                point.dec(),
                new Term.Constant(
                        Type.LONG_ARRAY, moc.bounds().mapToObj(Long::toString).collect(joining(",", "{", "}"))));
        List<Term> cones = moc.cover().stream()
                .<Term>map(cone -> new Term.Comparison(
                        new Term.Separation(
                                point,
                                new Coordinates(
                                        Term.Constant.of(cone.centre().lonDeg()),
                                        Term.Constant.of(cone.centre().latDeg()))),
                        "<=",
                        Term.Constant.of(cone.radiusDeg())))
                .toList();
        return Coercion.convert(
                cones.isEmpty() ? exact : new Term.Junction(true, List.of(exact, new Term.Junction(false, cones))),
                Type.INT);
    }

    private static Term within(Arguments shapes, Term reach) {
        Term known =
                reach instanceof Term.Constant ? reach : Term.Operation.of(Type.DOUBLE, "nullif($1, 'NaN')", reach);
        return new Term.Comparison(separation(shapes), "<=", combine(known, "+", EDGE_DEG));
    }

    private static Term separation(Arguments shapes) {
        Shapes.requireOneFrame(shapes);
        return new Term.Separation(Coordinates.of(shapes.get(0)), Coordinates.of(shapes.get(1)));
    }

    private static Term radius(Term shape) {
        return shape.type() == Type.POINT ? Term.Constant.of(0.0) : Coordinates.radiusOf(shape);
    }

    private static Term combine(Term left, String operator, Term right) {
        return new Term.Arithmetic(left, operator, right, Type.DOUBLE, Meaning.NONE);
    }
}
