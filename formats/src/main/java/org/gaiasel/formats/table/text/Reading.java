package org.gaiasel.formats.table.text;

import static java.util.Objects.requireNonNull;

import java.util.regex.Pattern;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.gaia.Angles;
import org.gaiasel.formats.table.gaia.SourceIds;
import org.gaiasel.formats.table.value.Literals;
import org.gaiasel.formats.table.value.Spelling;
import org.jspecify.annotations.Nullable;

/** The way in which a CSV column is read. */
record Reading(ColumnHeader heading, DataType type, Notation notation) implements Cell {
    private static final char TYPESET_MINUS = '\u2212';

    /** As Python prints text and bytes, and as a spreadsheet is told to leave an id's digits alone. */
    private static final Pattern WRAPPED = Pattern.compile("^(?:b?'([^']*)'|=\"([^\"]*)\"|'(\\d{10,}))$");

    enum Notation {
        PLAIN,
        DECIMAL_COMMA,
        SEXAGESIMAL,
        SOURCE_ID,
        /** An id among others that are not Gaia's, so that zeros at its end prove nothing. */
        MADE_UP_ID
    }

    /** Returns a field as it would be written if it is a number: no padding or second quotes inside its quotes, and a plain minus. */
    static String plain(String field) {
        if (field.isEmpty() || (field.charAt(0) > '\'' && field.charAt(0) <= '9' && Spelling.endsInDigit(field))) {
            return field;
        }
        String text = field.strip();
        return text.isEmpty() || !mayNeedRespelling(text.charAt(0)) ? text : respelled(text);
    }

    private static boolean mayNeedRespelling(char first) {
        return first == '\'' || first == '=' || first == 'b' || first == TYPESET_MINUS;
    }

    private static String respelled(String text) {
        String bare = text.length() > 1 && text.charAt(0) == 'b' && text.charAt(1) != '\''
                ? text
                : WRAPPED.matcher(text).replaceFirst("$1$2$3").strip();
        return !bare.isEmpty() && bare.charAt(0) == TYPESET_MINUS ? '-' + bare.substring(1) : bare;
    }

    Column column() {
        Column column = Column.of(heading.nameOrNumber(), type);
        String unit = notation == Notation.SEXAGESIMAL ? "deg" : heading.unit();
        Column archived = heading.archived();
        Column known = archived == null || archived.type().isText() != type.isText() ? column : archived;
        Declared declared = heading.declared();
        return column.described(
                unit == null ? known.unit() : unit,
                declared.ucd() == null ? known.ucd() : declared.ucd(),
                declared.description() == null ? known.description() : declared.description());
    }

    @Override
    public @Nullable Object read(Line line) {
        String field = line.field(heading.index());
        if (field.isEmpty()) {
            return null;
        }
        if (type.isText()) {
            // Quotes keep a word such as NA from meaning a missing value.
            return Spelling.isMissing(field) && !line.quoted().get(heading.index()) ? null : field;
        }
        String text = plain(field);
        if (notation != Notation.PLAIN && Spelling.isNoNumber(text)) {
            return null;
        }
        return switch (notation) {
            case PLAIN -> Literals.parse(text, type);
            case DECIMAL_COMMA -> Literals.parse(Spelling.of(text).hasComma() ? text.replace(',', '.') : text, type);
            case SEXAGESIMAL -> Angles.parse(text, requireNonNull(heading.role()), heading.unit());
            case SOURCE_ID -> unrounded(SourceIds.parse(text, Release.DR3), text);
            case MADE_UP_ID -> SourceIds.parse(text, Release.DR3);
        };
    }

    private static long unrounded(long id, String text) {
        if (SourceIds.isRounded(id)) {
            throw Literals.rounded(text);
        }
        return id;
    }
}
