package org.gaiasel.adql.typed;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads constants from text. Each method returns nothing if the text is not of its kind. */
public final class Constants {
    private static final int LONGEST_NUMBER = 400;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,4})?");
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");

    private Constants() {}

    /** Whole numbers are integers while they fit 64 bits, and all others DOUBLE if they fit that. */
    public static Optional<Term> number(String text) {
        if (text.length() > LONGEST_NUMBER || !NUMBER.matcher(text).matches()) {
            return Optional.empty();
        }
        BigDecimal exact = new BigDecimal(text);
        if (INTEGER.matcher(text).matches() && isLong(exact)) {
            return Optional.of(Term.Constant.of(exact.longValue()));
        }
        double rounded = exact.doubleValue();
        return Double.isInfinite(rounded) || (rounded == 0 && exact.signum() != 0)
                ? Optional.empty()
                : Optional.of(new Term.Constant(Type.DOUBLE, exact.stripTrailingZeros()));
    }

    static boolean isLong(BigDecimal number) {
        return number.compareTo(BigDecimal.valueOf(number.longValue())) == 0;
    }

    static Optional<Term> truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "t", "1" -> Optional.of(Term.Constant.of(true));
            case "false", "f", "0" -> Optional.of(Term.Constant.of(false));
            default -> Optional.empty();
        };
    }

    /** Takes the form of DALI 3.3.3, or a space in place of its T. */
    public static Optional<Term> timestamp(String text) {
        String iso = text.strip().replace(' ', 'T').replaceFirst("Z$", "");
        try {
            LocalDateTime time = LocalDateTime.parse(iso.contains("T") ? iso : iso + "T00:00");
            return Optional.of(new Term.Constant(Type.TIMESTAMP, time.toString()));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
