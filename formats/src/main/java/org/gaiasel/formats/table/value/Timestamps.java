package org.gaiasel.formats.table.value;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** DALI's timestamps (section 3.3.3), and the same with a space for the T, as databases and pandas write them. */
final class Timestamps {
    private static final Pattern FORM = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)(?:Z|\\+00(?::?00)?)?)?");
    private static final int DATE_LENGTH = 10;

    private Timestamps() {}

    static LocalDateTime parse(String text) {
        Matcher parts = FORM.matcher(text);
        try {
            if (parts.matches()) {
                return parts.group(2) == null
                        ? LocalDate.parse(text).atStartOfDay()
                        : LocalDateTime.parse(parts.group(1) + "T" + parts.group(2));
            }
        } catch (DateTimeParseException e) {
            throw new BadValue(text, "is not a day and time that exists");
        }
        throw new BadValue(text, "is not a timestamp of the form 2016-01-31T12:00:00");
    }

    static boolean isDateAndTime(String text) {
        if (text.length() <= DATE_LENGTH
                || text.charAt(4) != '-'
                || !FORM.matcher(text).matches()) {
            return false;
        }
        try {
            parse(text);
            return true;
        } catch (BadValue e) {
            return false;
        }
    }
}
