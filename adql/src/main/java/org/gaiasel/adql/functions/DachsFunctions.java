package org.gaiasel.adql.functions;

import static org.gaiasel.adql.functions.AdqlFunction.function;

import java.util.List;
import java.util.Locale;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;

/** The extensions of DaCHS, the server behind GAVO's services, that users ask for. */
final class DachsFunctions {
    private static final String GALACTIC = "GALACTIC";

    private DachsFunctions() {}

    static List<AdqlFunction> all() {
        String parameters = "(from_sys VARCHAR, to_sys VARCHAR, shape REGION) -> REGION";
        String transform = "The shape in another system: 'ICRS' or 'GALACTIC'.";
        return List.of(
                function(
                        "MOC(cells VARCHAR) -> MOC",
                        "A set of NESTED ICRS cells for CONTAINS, from an ASCII MOC such as '5/1-3 6/0 2'.",
                        DachsFunctions::moc),
                function("ivo_geom_transform" + parameters, transform, DachsFunctions::transform),
                function("gavo_transform" + parameters, transform, DachsFunctions::transform));
    }

    private static Term moc(Arguments arguments) {
        String text = arguments.constantText(0, "the argument of MOC");
        Moc unused = Moc.parse(text, arguments.at());
        return new Term.Constant(Type.MOC, text);
    }

    private static Term transform(Arguments arguments) {
        String from = system(arguments, 0);
        String to = system(arguments, 1);
        Term shape = arguments.get(2);
        Shapes.requireFrame(shape, from, "the first argument says that it is", arguments.at());
        Meaning meaning = Meaning.of("deg", to.equals(GALACTIC) ? "pos.galactic" : "pos.eq", null)
                .inFrame(to);
        String template = from.equals(to) ? "$1" : "gaiasel_internal.in_other_frame($1, " + to.equals(GALACTIC) + ")";
        return new Term.Operation(template, List.of(shape), shape.type(), meaning);
    }

    private static String system(Arguments arguments, int index) {
        String written = arguments.constantText(index, "a coordinate system");
        String system = Shapes.standard(written.strip().toUpperCase(Locale.ROOT));
        if (!system.equals("ICRS") && !system.equals(GALACTIC)) {
            throw arguments.at().fault("only 'ICRS' and 'GALACTIC' are converted, not '" + written + "'");
        }
        return system;
    }
}
