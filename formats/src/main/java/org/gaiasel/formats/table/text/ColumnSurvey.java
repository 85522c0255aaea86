package org.gaiasel.formats.table.text;

import static org.gaiasel.formats.table.value.Spelling.ASCII;
import static org.gaiasel.formats.table.value.Spelling.BOOLEAN;
import static org.gaiasel.formats.table.value.Spelling.COMMA_DECIMAL;
import static org.gaiasel.formats.table.value.Spelling.COMMA_IN_DOUBT;
import static org.gaiasel.formats.table.value.Spelling.DECIMAL;
import static org.gaiasel.formats.table.value.Spelling.DIGITS;
import static org.gaiasel.formats.table.value.Spelling.EXACT_LONG;
import static org.gaiasel.formats.table.value.Spelling.INFINITY;
import static org.gaiasel.formats.table.value.Spelling.INT;
import static org.gaiasel.formats.table.value.Spelling.LONG;
import static org.gaiasel.formats.table.value.Spelling.MISSING;
import static org.gaiasel.formats.table.value.Spelling.TIMESTAMP;
import static org.gaiasel.formats.table.value.Spelling.UNICODE;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.gaia.Angles;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.SourceIds;
import org.gaiasel.formats.table.text.Reading.Notation;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.value.Spelling;
import org.jspecify.annotations.Nullable;

/** The spellings seen so far in one CSV column, and from them the way to read it that loses nothing. */
final class ColumnSurvey {
    private static final List<DataType> GUESSES =
            List.of(DataType.INT, DataType.LONG, DataType.DOUBLE, DataType.BOOLEAN, DataType.TIMESTAMP);

    private static final Pattern GROUPED = Pattern.compile("[-+]?\\d{1,3}(?:[.,'\\h]\\d{3}){1,6}(?:[.,]\\d+)?");

    private final ColumnHeader heading;
    private final Commas commas;
    private final boolean hasMadeUpIds;
    private final boolean isArchivedLong;
    private final boolean isArchivedFloat;
    private final Set<Spelling> seen = EnumSet.noneOf(Spelling.class);
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private long numbers;
    private long words;
    private String firstWord = "";
    private long firstWordLine;
    private @Nullable Spelling lastNumber;

    /** Once one of the archive's columns of floats has shown one, no later value changes how it is read. */
    private boolean isSettled;

    private enum Trait {
        BEYOND_ASCII,
        /** A sexagesimal angle or a designation, in a column whose role calls for one. */
        IN_NOTATION,
        /** A point that cannot be a mark between thousands. */
        SURE_POINT,
        /** A mark such as a dash, which is a missing value unless the column is text. */
        PLACEHOLDER,
        /** A float beyond the integers that floats hold, where the archive has 64-bit integers. */
        ROUNDED
    }

    ColumnSurvey(ColumnHeader heading, Commas commas, boolean hasMadeUpIds) {
        this.heading = heading;
        this.hasMadeUpIds = hasMadeUpIds;
        this.commas = commas;
        this.isArchivedLong = heading.isArchivedLong();
        this.isArchivedFloat = heading.isArchivedFloat();
    }

    /** Returns whether the line's value is of a kind not seen before. */
    boolean add(Line line) {
        if (isSettled) {
            return false;
        }
        String field = line.field(heading.index());
        String text = Reading.plain(field);
        Spelling spelling = Spelling.of(text);
        if (spelling == MISSING) {
            return field.length() != text.length()
                    && !Spelling.isMissing(field.strip())
                    && traits.add(Trait.PLACEHOLDER);
        }
        // Nearly every value is a number of a kind that has been seen.
        if (spelling == lastNumber && field.charAt(0) <= 0x7f) {
            numbers++;
            return false;
        }
        boolean isNew = (spelling == UNICODE || field.charAt(0) > 0x7f) && traits.add(Trait.BEYOND_ASCII);
        if (spelling == DECIMAL && commas == Commas.SEEN_AS_DECIMAL && !Spelling.mayBeGrouped(text, '.')) {
            isNew |= traits.add(Trait.SURE_POINT);
        }
        if (spelling == DECIMAL && isArchivedLong && Math.abs(Double.parseDouble(text)) >= Spelling.LAST_EXACT_DOUBLE) {
            isNew |= traits.add(Trait.ROUNDED);
        }
        if (spelling.isNumber()) {
            numbers++;
            lastNumber = spelling == DECIMAL && (isArchivedLong || commas == Commas.SEEN_AS_DECIMAL) ? null : spelling;
        } else if (spelling != BOOLEAN && Spelling.isNoNumber(text)) {
            return traits.add(Trait.PLACEHOLDER) || isNew;
        } else if (isInNotation(text)) {
            return traits.add(Trait.IN_NOTATION) || isNew;
        } else if (!spelling.hasComma() && words++ == 0) {
            firstWord = text;
            firstWordLine = line.number();
        }
        isSettled = spelling == DECIMAL && isArchivedFloat;
        return seen.add(spelling) || isNew;
    }

    private boolean isInNotation(String text) {
        return heading.role() == Role.SOURCE_ID
                ? SourceIds.resembles(text) && !SourceIds.isNotOf(Release.DR3, text)
                : heading.isAngle() && Angles.looksSexagesimal(text);
    }

    /** Whether the column is only what a separator at the start or end of each line leaves behind. */
    boolean isVoid() {
        return heading.name().isEmpty() && seen.isEmpty() && !holdsOnlyPlaceholders();
    }

    Reading reading() {
        if (heading.keepsNotation() && traits.contains(Trait.IN_NOTATION)) {
            return asText();
        }
        if (heading.role() == Role.SOURCE_ID && holdsIds()) {
            return new Reading(heading, DataType.LONG, hasMadeUpIds ? Notation.MADE_UP_ID : Notation.SOURCE_ID);
        }
        if (heading.isAngle()
                && traits.contains(Trait.IN_NOTATION)
                && (seen.isEmpty() || (heading.unit() == null && holds(DataType.DOUBLE) && !hasCommas()))) {
            return new Reading(heading, DataType.DOUBLE, Notation.SEXAGESIMAL);
        }
        DataType type = archivedType().or(this::guessedType).orElse(DataType.TEXT);
        return type.isText()
                ? asText()
                : new Reading(heading, type, hasDecimalCommas() ? Notation.DECIMAL_COMMA : Notation.PLAIN);
    }

    private Reading asText() {
        return new Reading(
                heading, traits.contains(Trait.BEYOND_ASCII) ? DataType.UNICODE_TEXT : DataType.TEXT, Notation.PLAIN);
    }

    /** Says why a column is text although it looks like numbers. */
    Optional<String> doubt() {
        if (!reading().type().isText() || traits.contains(Trait.IN_NOTATION) || heading.isDeclaredText()) {
            return Optional.empty();
        }
        if (words == 0 && (hasCommas() || seen.contains(DECIMAL))) {
            String cause = hasCommas() || mayBeGroupedByPoints()
                    ? "its commas or points could mark either decimals or thousands"
                    : "its long integers would be rounded as floats";
            return Optional.of("column %s is kept as text, because %s".formatted(heading.nameOrNumber(), cause));
        }
        return words > 0 && (numbers >= words || GROUPED.matcher(firstWord).matches())
                ? Optional.of("column %s is kept as text, because line %d has %s"
                        .formatted(heading.nameOrNumber(), firstWordLine, BadValue.quoted(firstWord)))
                : Optional.empty();
    }

    private boolean holdsIds() {
        return seen.stream().allMatch(Spelling::isNumber)
                && (heading.archived() != null || !seen.isEmpty() || traits.contains(Trait.IN_NOTATION));
    }

    private boolean holdsOnlyPlaceholders() {
        return seen.isEmpty() && traits.contains(Trait.PLACEHOLDER);
    }

    /** A stray word among the numbers of such a column is an error. With no numbers, it is not the archive's column. */
    private Optional<DataType> archivedType() {
        boolean holdsOnlyWords = words > 0 && numbers == 0 && !hasCommas();
        return Optional.ofNullable(heading.archived())
                .map(Column::type)
                .filter(type -> !type.isNumber() || !(holdsOnlyWords || traits.contains(Trait.ROUNDED)));
    }

    private Optional<DataType> guessedType() {
        if (traits.contains(Trait.IN_NOTATION)
                || (holdsOnlyPlaceholders() && heading.expected() == null && heading.role() == null)) {
            return Optional.empty();
        }
        // Positions are doubles even where all are whole, and so is a column with no values to judge by.
        boolean isDouble =
                seen.isEmpty() || (heading.isAngle() && heading.name().length() > 1);
        return Stream.of(
                        Stream.ofNullable(heading.expected()),
                        Stream.of(DataType.DOUBLE).filter(type -> isDouble),
                        GUESSES.stream())
                .flatMap(types -> types)
                .filter(this::holds)
                .findFirst();
    }

    private boolean holds(DataType type) {
        return switch (type) {
            case SHORT, INT -> Set.of(INT).containsAll(seen);
            case LONG -> Set.of(INT, LONG, EXACT_LONG).containsAll(seen);
            case FLOAT, DOUBLE -> holdsFloats();
            case BOOLEAN -> Set.of(BOOLEAN).containsAll(seen);
            case TIMESTAMP -> Set.of(TIMESTAMP).containsAll(seen);
            default -> true;
        };
    }

    private boolean holdsFloats() {
        boolean hasFractions = seen.contains(DECIMAL) || hasCommas() || heading.isAngle();
        return Stream.of(ASCII, UNICODE, BOOLEAN, TIMESTAMP, EXACT_LONG).noneMatch(seen::contains)
                && (hasFractions || seen.contains(INFINITY) || !seen.contains(DIGITS))
                && (hasCommas() ? hasDecimalCommas() : !mayBeGroupedByPoints());
    }

    private boolean hasCommas() {
        return seen.contains(COMMA_DECIMAL) || seen.contains(COMMA_IN_DOUBT);
    }

    private boolean hasDecimalCommas() {
        if (!hasCommas() || seen.contains(DECIMAL)) {
            return false;
        }
        return switch (commas) {
            case SEPARATE_FIELDS ->
                seen.contains(COMMA_DECIMAL) && (heading.role() != null || heading.archived() != null);
            case UNKNOWN -> seen.contains(COMMA_DECIMAL);
            case LIKELY_DECIMAL, SEEN_AS_DECIMAL -> true;
        };
    }

    private boolean mayBeGroupedByPoints() {
        return commas == Commas.SEEN_AS_DECIMAL && seen.contains(DECIMAL) && !traits.contains(Trait.SURE_POINT);
    }
}
