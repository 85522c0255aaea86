package org.gaiasel.adql.portable;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.Call;
import org.gaiasel.adql.syntax.Expression.Comparison;
import org.gaiasel.common.sky.ConeText;

/** Writes geometry in the form of ADQL 2.0, and cones and crossmatches so that an archive answers them from its index. */
record SkyWriter(ArchiveDialect dialect, AdqlWriter.Naming naming, Function<Expression, String> values) {
    /** pgSphere has no wider circle. */
    private static final double WIDEST_CIRCLE_DEG = 90;

    String call(Call call) {
        String name = Trees.function(call);
        if (!dialect.hasGeometry()) {
            throw new Unsendable(name);
        }
        List<Expression> arguments = switch (name) {
            case "POINT", "CIRCLE", "BOX", "POLYGON" -> SkyTest.spelledOut(call);
            case "DISTANCE" -> SkyTest.inOneFrame(SkyTest.points(call), Optional.empty());
            default -> SkyTest.inOneFrame(call.arguments(), Optional.empty());
        };
        return name + arguments.stream().map(values).collect(joining(", ", "(", ")"));
    }

    /** Returns nothing if a comparison is neither cone nor crossmatch, or is best left as it is. */
    Optional<String> test(Comparison pair) {
        return SkyTest.of(pair).map(this::oriented).flatMap(cone -> {
            if (!dialect.hasGeometry()) {
                return Optional.of(withoutShapes(cone));
            }
            String contains = "1 = " + values.apply(cone.contains());
            if (!cone.isByDistance()) {
                return Optional.of(contains);
            }
            double radius = Trees.constant(cone.radius()).orElse(-1);
            String asWritten = values.apply(pair.left()) + " " + pair.operator() + " " + values.apply(pair.right());
            return radius > 0 && radius < WIDEST_CIRCLE_DEG
                    ? Optional.of("(" + contains + " AND " + asWritten + ")")
                    : Optional.empty();
        });
    }

    /** The archive's columns are the point, except in a crossmatch at ESA, which uses the index of the circle's table. */
    private SkyTest oriented(SkyTest cone) {
        boolean isCrossmatch =
                !Trees.uses(cone.ra()).isEmpty() && !Trees.uses(cone.centreRa()).isEmpty();
        boolean wantsCentre = isCrossmatch && dialect.isEsa();
        return isArchives(cone.ra()) != isArchives(cone.centreRa()) && isArchives(cone.centreRa()) != wantsCentre
                ? cone.flipped()
                : cone;
    }

    private boolean isArchives(Expression coordinate) {
        return Trees.uses(coordinate).stream().anyMatch(range -> !naming.isUploaded(range));
    }

    private String withoutShapes(SkyTest cone) {
        String ra = values.apply(cone.ra());
        String dec = values.apply(cone.dec());
        String centreDec = values.apply(cone.centreDec());
        String radius = values.apply(cone.radius());
        double[] fixed = Stream.of(cone.centreRa(), cone.centreDec(), cone.radius())
                .flatMapToDouble(number -> Trees.constant(number).stream())
                .toArray();
        if (fixed.length == 3 && fixed[2] >= 180) {
            throw new Unsendable("a cone of the whole sky");
        }
        String bounds = fixed.length == 3
                ? ConeText.bounds(ra, dec, fixed[0], fixed[1], fixed[2])
                : "%s BETWEEN (%s - %s) AND (%2$s + %3$s)".formatted(dec, centreDec, radius);
        return "(" + bounds + " AND " + ConeText.test(ra, dec, values.apply(cone.centreRa()), centreDec, radius) + ")";
    }
}
