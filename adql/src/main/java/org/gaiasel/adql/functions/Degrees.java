package org.gaiasel.adql.functions;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.units.Unit;

/** Refuses a column in radians or hours as a coordinate. Taken for degrees, it would be a valid and wrong position. */
final class Degrees {
    private static final Pattern EQUATORIAL = Pattern.compile("(ra|dec)\\d?");
    private static final Pattern HOURS = Pattern.compile("(?i)h|hr|hours?|hourangle");
    private static final Unit DEGREE = Unit.parse("deg").orElseThrow();

    private Degrees() {}

    static void require(Signature signature, Expression.Call call, List<Term> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            String parameter = signature.parameter(i).name();
            boolean isCoordinate =
                    EQUATORIAL.matcher(parameter).matches() || (signature.name().endsWith("_galactic") && i < 2);
            String unit = arguments.get(i).meaning().unit();
            if (isCoordinate && arguments.get(i) instanceof Term.Field && unit != null) {
                Optional<String> remedy = remedy(unit);
                if (remedy.isPresent()) {
                    throw call.arguments()
                            .get(i)
                            .at()
                            .fault("in %s, %s must be in degrees, but this column is in %s; %s"
                                    .formatted(signature.usage(), parameter, unit, remedy.get()));
                }
            }
        }
    }

    /** A unit that is no angle, or that cannot be read, proves nothing. */
    private static Optional<String> remedy(String unit) {
        if (HOURS.matcher(unit).matches()) {
            return Optional.of("multiply it by 15");
        }
        if (unit.matches("(?i)radians?")) {
            return Optional.of("write DEGREES(column)");
        }
        return Unit.parse(unit)
                .filter(parsed -> Math.abs(parsed.factorTo(DEGREE).orElse(1) - 1) > 1e-9)
                .map(angle -> "write IN_UNIT(column, 'deg')");
    }
}
