package org.gaiasel.adql.functions;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.gaiasel.adql.AdqlException;
import org.gaiasel.adql.typed.Coercion;
import org.gaiasel.adql.typed.Constants;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;

/** Reads the argument of REGION: one simple shape in STC-S, or only its numbers, as in DALI. */
final class RegionText {
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private RegionText() {}

    static Term parse(Arguments arguments) {
        String text = arguments.constantText(0, "the argument of REGION");
        List<String> tokens =
                SPACE.splitAsStream(text.strip().toUpperCase(Locale.ROOT)).toList();
        List<String> words = tokens.stream()
                .takeWhile(token -> Constants.number(token).isEmpty())
                .toList();
        Arguments numbers = arguments.with(tokens.stream()
                .skip(words.size())
                .map(token -> Constants.number(token).orElseThrow(() -> unreadable(arguments)))
                .map(number -> Coercion.convert(number, Type.DOUBLE))
                .toList());

        int count = numbers.all().size();
        String kind = words.isEmpty() ? "" : words.get(0);
        Term shape;
        if (count == 2 && List.of("", "POSITION", "POINT").contains(kind)) {
            shape = Shapes.point(numbers);
        } else if (count == 3 && List.of("", "CIRCLE").contains(kind)) {
            shape = Shapes.circle(numbers);
        } else if (count == 4 && kind.equals("BOX")) {
            shape = Shapes.box(numbers);
        } else if (count >= 6 && count % 2 == 0 && List.of("", "POLYGON").contains(kind)) {
            shape = Shapes.polygon(numbers);
        } else {
            throw unreadable(arguments);
        }
        return words.size() > 1 ? Shapes.inFrame(shape, words.get(1)) : shape;
    }

    private static AdqlException unreadable(Arguments arguments) {
        return arguments
                .at()
                .fault("REGION takes one Position, Circle, Box or Polygon, as in 'Circle ICRS 10 20 0.5';"
                        + " for Union, Intersection and Not, join conditions with OR, AND and NOT");
    }
}
