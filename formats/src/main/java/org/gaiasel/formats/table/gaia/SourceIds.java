package org.gaiasel.formats.table.gaia;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.value.Literals;
import org.gaiasel.formats.table.value.Spelling;

/** A {@code source_id} as text: its digits, or a designation such as {@code Gaia DR3 4295806720}. */
public final class SourceIds {
    private static final Pattern DESIGNATION = Pattern.compile("(?i)Gaia[\\h_]*E?DR(\\d)[\\h_]+(\\d+)");
    private static final Pattern EXPONENT = Pattern.compile("\\d[.,]?\\d*[eE]\\+?\\d+");
    private static final int SPREADSHEET_DIGITS = 15;

    private SourceIds() {}

    public static long parse(String text) {
        if (!Spelling.of(text).isInteger()) {
            Matcher designation = DESIGNATION.matcher(text);
            if (designation.matches()) {
                if (isOfOtherRelease(text)) {
                    throw new BadValue(text, "is not from Gaia DR3, and ids differ between releases");
                }
                return Literals.integer(designation.group(2), Long.SIZE);
            }
            if (EXPONENT.matcher(text).matches()) {
                throw Literals.rounded(text);
            }
        }
        return Literals.integer(text, Long.SIZE);
    }

    public static boolean isOfOtherRelease(String text) {
        Matcher designation = DESIGNATION.matcher(text);
        return designation.matches() && !designation.group(1).equals("3");
    }

    /** Whether the text was meant as a Gaia id, be it damaged or not. */
    public static boolean resembles(String text) {
        return Spelling.of(text).isNumber()
                || DESIGNATION.matcher(text).matches()
                || EXPONENT.matcher(text).matches();
    }

    /**
     * Returns one of the ids if a spreadsheet has kept 15 digits of each and filled the rest with zeros. The low 7 bits
     * of a real id are zero, which tells such damage from ids that happen to be round.
     */
    public static Optional<String> findZeroFilled(List<String> ids) {
        List<String> longIds = ids.stream()
                .filter(id -> id.length() > SPREADSHEET_DIGITS + 2 && Spelling.of(id) == Spelling.EXACT_LONG)
                .toList();
        return longIds.size() > 1
                        && longIds.stream()
                                .allMatch(id -> id.substring(SPREADSHEET_DIGITS).matches("0+"))
                ? longIds.stream().filter(id -> Long.parseLong(id) % 128 != 0).findFirst()
                : Optional.empty();
    }
}
