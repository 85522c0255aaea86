package org.gaiasel.formats.table.gaia;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.gaiasel.common.release.Release;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.value.Literals;
import org.gaiasel.formats.table.value.Spelling;

/** A {@code source_id} as text: its digits, or a designation such as {@code Gaia DR3 4295806720}. */
public final class SourceIds {
    static final String IN_FLOATS = "it holds floats, which cannot keep the 19 digits of an id";

    private static final Pattern DESIGNATION = Pattern.compile("(?i)Gaia[\\h_]*(E?DR\\d)[\\h_]+(\\d+)");
    private static final Pattern EXPONENT = Pattern.compile("\\d[.,]?\\d*[eE]\\+?\\d+");
    private static final int KEPT_DIGITS = 15;
    private static final int SHOWN_DIGITS = 6;

    /** An id with so few digits before its zeros was typed that way. */
    private static final int ROUND_DIGITS = 3;

    /** So many bits of real ids are all zero once in a million times. */
    private static final int TELLING_BITS = 20;

    private SourceIds() {}

    /** Refuses a designation from a release whose ids are not those of the given one. */
    public static long parse(String text, Release release) {
        if (text.length() > 0 && !Character.isDigit(text.charAt(0)) && isNotOf(release, text)) {
            throw new BadValue(text, "is not from Gaia " + release + ", and ids differ between releases");
        }
        return parseAnyRelease(text);
    }

    static long parseAnyRelease(String text) {
        if (!Spelling.of(text).isInteger()) {
            Matcher designation = DESIGNATION.matcher(text);
            if (designation.matches()) {
                return Literals.integer(designation.group(2), Long.SIZE);
            }
            if (EXPONENT.matcher(text).matches()) {
                throw Literals.rounded(text);
            }
        }
        return Literals.integer(text, Long.SIZE);
    }

    /** Returns the release that a designation names. */
    static Optional<Release> release(String text) {
        Matcher designation = DESIGNATION.matcher(text);
        return designation.matches() ? Release.named(designation.group(1)) : Optional.empty();
    }

    /** Whether the text is a designation, and of another release. */
    public static boolean isNotOf(Release release, String text) {
        return release(text).filter(own -> !own.hasSourcesOf(release)).isPresent();
    }

    /**
     * Whether distinct ids are all numbers that a double holds, where chance would hardly have it so. Above 2^60 a double
     * drops bits that real ids use: one, two, or above 2^62 three. An id that is a bare cell was made up, and proves nothing.
     */
    static boolean haveBeenFloats(LongStream ids) {
        long[] large = ids.filter(id -> id >= 1L << 60 && id % (1 << 20) != 0).toArray();
        return LongStream.of(large).allMatch(id -> (long) (double) id == id)
                && LongStream.of(large)
                                .map(id -> 4 - Long.numberOfLeadingZeros(id))
                                .sum()
                        >= TELLING_BITS;
    }

    /** Whether the text was meant as a Gaia id, be it damaged or not. */
    public static boolean resembles(String text) {
        return Spelling.of(text).isNumber()
                || DESIGNATION.matcher(text).matches()
                || EXPONENT.matcher(text).matches();
    }

    /** Whether the text is an id that Gaia cannot have given, and that no spreadsheet has made of one that it did. */
    public static boolean isMadeUp(String text) {
        if (Spelling.of(text) != Spelling.EXACT_LONG) {
            return false;
        }
        long id = Long.parseLong(text);
        return !isPossible(id) && digitsBeforeZeros(id) > KEPT_DIGITS;
    }

    /**
     * Whether a spreadsheet has filled a long id with zeros: after the 15 digits that it keeps, which most often makes
     * the id impossible, or after the 6 that it shows, which fewer than one real id in ten billion would imitate.
     */
    public static boolean isRounded(long id) {
        if (id % 100 != 0 || id < 10_000_000_000_000_000L) {
            return false;
        }
        int digits = digitsBeforeZeros(id);
        return isPossible(id) ? digits > ROUND_DIGITS && digits <= SHOWN_DIGITS : digits <= KEPT_DIGITS;
    }

    private static int digitsBeforeZeros(long id) {
        return BigDecimal.valueOf(id).stripTrailingZeros().precision();
    }

    /** The low 7 bits number the components of a source, and are zero throughout DR3. */
    static boolean isPossible(long id) {
        return id % 128 == 0;
    }
}
