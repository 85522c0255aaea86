package org.gaiasel.formats.table.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.value.Literals;
import org.gaiasel.formats.table.value.Spelling;

/**
 * A right ascension or a declination that CDS writes as several columns, such as RAh, RAm and RAs, as one in degrees.
 *
 * @param sign the index of the field that holds the sign, or -1
 * @param parts the indexes of the fields of the hours or degrees, the minutes and, if there are any, the seconds
 */
record SplitAngle(Declared column, int sign, List<Integer> parts, int degreesInUnit) {
    /** Returns the position that these fields hold in parts, unless they also hold it whole. */
    static List<SplitAngle> among(List<FixedField> fields) {
        List<String> names = fields.stream().map(field -> field.column().name()).toList();
        List<Integer> ra = indexes(names, "RAh", "RAm", "RAs");
        List<Integer> dec = indexes(names, "DEd", "DEm", "DEs");
        // Tenths of a second have a label of their own, and are rare enough to be left alone.
        if (ra.size() < 2
                || dec.size() < 2
                || names.contains("RAds")
                || names.contains("DEdm")
                || names.stream()
                        .anyMatch(name -> Role.suggestedBy(name)
                                .filter(role -> role == Role.RA || role == Role.DEC)
                                .isPresent())) {
            return List.of();
        }
        // The equinox is in the explanation, which the new column must keep. Only J2000 gets the name of a position.
        String said = Stream.of(ra.get(0), dec.get(0))
                .map(i -> Objects.toString(fields.get(i).column().description(), ""))
                .collect(joining("; "));
        String equinox = Pattern.compile("\\b[BJ]?(1[89]\\d\\d)(\\.0)?\\)")
                .matcher(said)
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("deg");
        return List.of(
                new SplitAngle(made("RA" + equinox, "Right ascension", ra, fields), -1, ra, 15),
                new SplitAngle(made("DE" + equinox, "Declination", dec, fields), names.indexOf("DE-"), dec, 1));
    }

    private static List<Integer> indexes(List<String> names, String... labels) {
        return Stream.of(labels)
                .map(names::indexOf)
                .takeWhile(index -> index >= 0)
                .toList();
    }

    private static Declared made(String name, String what, List<Integer> parts, List<FixedField> fields) {
        Declared first = fields.get(parts.get(0)).column();
        return new Declared(
                name,
                DataType.DOUBLE,
                "deg",
                null,
                "%s, joined from %s (%s) and the columns after it"
                        .formatted(what, first.name(), Objects.toString(first.description(), "no explanation")));
    }

    /** Returns the empty text unless the row has the hours or degrees, and the minutes. */
    String degrees(List<String> values) {
        if (Spelling.isNoNumber(values.get(parts.get(0))) || Spelling.isNoNumber(values.get(parts.get(1)))) {
            return "";
        }
        double sum = 0;
        for (int i = parts.size() - 1; i >= 0; i--) {
            String part = values.get(parts.get(i));
            double value = Spelling.isNoNumber(part) ? 0 : Literals.real(part);
            if (i > 0 && (value < 0 || value > 60)) {
                throw new BadValue(part, "is not a number of minutes or seconds");
            }
            sum = sum / 60 + Math.abs(value);
        }
        boolean isNegative = values.get(parts.get(0)).startsWith("-")
                || (sign >= 0 && Reading.plain(values.get(sign)).equals("-"));
        return String.valueOf((isNegative ? -sum : sum) * degreesInUnit);
    }
}
