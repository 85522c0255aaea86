package org.gaiasel.tap.gateway;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gaiasel.common.sql.Sql;

/**
 * Writes queries at random, from the shapes in {@code shapes.adql}. A shape has places such as {@code {cut}}, each of which
 * is filled with one of the lines under its name. A lone _ is nothing. An ORDER BY at the end of a shape is always a total order.
 */
final class Queries {
    private static final Pattern PLACE = Pattern.compile("\\{(\\w+)}");

    private final Random random;
    private final Map<String, List<String>> choices = new HashMap<>();

    Queries(Random random) {
        this.random = random;
        List<String> current = new ArrayList<>();
        for (String line : Sql.file(Queries.class, "shapes.adql")
                .replace("\n  ", " ")
                .lines()
                .toList()) {
            if (line.startsWith("[")) {
                current = choices.computeIfAbsent(line.substring(1, line.length() - 1), name -> new ArrayList<>());
            } else if (!line.isBlank() && !line.startsWith("--")) {
                current.add(line.equals("_") ? "" : line);
            }
        }
    }

    int shapes() {
        return choices.get("query").size();
    }

    /** Takes the shapes in turn. */
    List<String> next(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> filled(choices.get("query").get(i % shapes())))
                .toList();
    }

    private String filled(String text) {
        return PLACE.matcher(text).replaceAll(place -> {
            List<String> lines = choices.get(place.group(1));
            return Matcher.quoteReplacement(filled(lines.get(random.nextInt(lines.size()))));
        });
    }
}
