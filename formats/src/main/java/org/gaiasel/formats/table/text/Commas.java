package org.gaiasel.formats.table.text;

import org.gaiasel.formats.table.value.Spelling;

/** What a file as a whole says about its commas, which decides whether 1,234 is near one or beyond a thousand. */
enum Commas {
    SEPARATE_FIELDS,
    UNKNOWN,
    /** Semicolons separate the fields, as spreadsheets do where the comma is taken. */
    LIKELY_DECIMAL,
    SEEN_AS_DECIMAL;

    static Commas in(Head head, Separation dialect) {
        if (dialect.separator() == ',') {
            return SEPARATE_FIELDS;
        }
        boolean isSeen = head.records(dialect).stream()
                .flatMap(line -> line.fields().stream())
                .anyMatch(field -> Spelling.of(field) == Spelling.COMMA_DECIMAL);
        return isSeen ? SEEN_AS_DECIMAL : dialect.separator() == ';' ? LIKELY_DECIMAL : UNKNOWN;
    }
}
