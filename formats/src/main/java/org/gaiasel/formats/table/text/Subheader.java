package org.gaiasel.formats.table.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.value.Spelling;
import org.gaiasel.formats.table.value.Units;
import org.jspecify.annotations.Nullable;

/**
 * The lines between a table's names and its rows: units, types as RDB has them, and descriptions.
 *
 * @param descriptions lines that hold words wherever the rows hold numbers
 */
record Subheader(@Nullable Line units, @Nullable Line types, List<Line> descriptions) {
    static final Subheader NONE = new Subheader(null, null, List.of());

    private static final int MOST_LINES = 3;
    private static final String TEXT_TYPE = "\\d*[SM]|(?i:str(ing|\\d*)|(var)?char(\\(\\w*\\))?|text|object)";
    private static final Pattern TYPE = Pattern.compile("(\\d*[ND]|" + TEXT_TYPE
            + "|(?i:u?int(eger|\\d*)|(big|small)int|long|short|float\\d*|double|real|bool(ean)?))[<>]?");

    /** Takes the comment right under the header, if there is one, and the lines below that are not comments. */
    static Subheader under(Line header, Optional<Line> comment, List<Line> below) {
        Line units = comment.filter(line -> line.fits(header) && holdsOnlyUnits(line))
                .orElse(null);
        Line types = null;
        List<Line> descriptions = new ArrayList<>();
        for (int i = 0; i < Math.min(MOST_LINES, below.size()) && below.get(i).fits(header); i++) {
            Line line = below.get(i);
            List<Line> rest = below.subList(i + 1, below.size());
            List<String> overNumbers = IntStream.range(0, header.extent())
                    .filter(column -> holdsNumbers(column, rest)
                            || (isAngle(header.field(column)) && Units.isUnit(line.field(column))))
                    .mapToObj(line::field)
                    .toList();
            if (types == null && isOfTypes(line, overNumbers, rest)) {
                types = line;
            } else if (units == null && isOfUnits(line, overNumbers)) {
                units = line;
            } else if (!hasNumber(line)
                    && overNumbers.size() > 1
                    && overNumbers.stream().filter(Subheader::isWord).distinct().count() > 1) {
                descriptions.add(line);
            } else {
                break;
            }
        }
        return new Subheader(units, types, descriptions);
    }

    /** Whether a line has a unit that is more than a letter, and is mostly units. */
    static boolean holdsOnlyUnits(Line line) {
        List<String> words = line.fields().stream().filter(Subheader::isWord).toList();
        return words.stream().anyMatch(word -> word.length() > 1 && Units.isUnit(word))
                && 2 * words.stream().filter(Units::isUnit).count() > words.size();
    }

    /** Whether a column is numbers, but for a few lines such as a subheader or a total. */
    static boolean holdsNumbers(int column, List<Line> lines) {
        List<String> values = lines.stream()
                .map(line -> Reading.plain(line.field(column)))
                .filter(text -> !Spelling.isNoNumber(text))
                .toList();
        long numbers = values.stream().filter(HeaderSearch::isNumber).count();
        return numbers > 0 && values.size() - numbers <= Math.min(numbers, MOST_LINES);
    }

    private static boolean isOfTypes(Line line, List<String> overNumbers, List<Line> rest) {
        return line.fields().subList(0, line.extent()).stream().allMatch(TYPE.asMatchPredicate())
                && (!overNumbers.isEmpty() || (rest.isEmpty() && line.fields().contains("N") && line.extent() > 1));
    }

    /** A 1 is the unit of a pure number, where other cells leave no doubt. */
    private static boolean isOfUnits(Line line, List<String> overNumbers) {
        long units = overNumbers.stream().filter(Units::isUnit).count();
        return line.fields().stream().allMatch(field -> field.matches("-?"))
                || (units > 0
                        && line.fields().stream()
                                .noneMatch(field -> HeaderSearch.isNumber(field) && !(units > 1 && field.equals("1"))));
    }

    private static boolean hasNumber(Line line) {
        return line.fields().stream().map(Reading::plain).anyMatch(HeaderSearch::isNumber);
    }

    private static boolean isWord(String field) {
        return !Spelling.isNoNumber(field) && (Units.isUnit(field) || field.matches("(?s)[\\[(]?\\p{L}.*"));
    }

    private static boolean isAngle(String name) {
        return Role.suggestedBy(name).filter(Role::isAngle).isPresent();
    }

    /** The number of its last line, or 0. */
    long lastLine() {
        return Stream.concat(Stream.of(units, types), descriptions.stream())
                .mapToLong(line -> line == null ? 0 : line.number())
                .max()
                .orElse(0);
    }

    @Nullable
    String unit(int column) {
        return units == null ? null : Units.bare(units.field(column)).orElse(null);
    }

    /** Only that a column is text is of use, since numbers show their own type. */
    @Nullable
    DataType type(int column) {
        return types != null && types.field(column).matches("(" + TEXT_TYPE + ")[<>]?") ? DataType.TEXT : null;
    }
}
