package org.gaiasel.formats.table.gaia;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaiasel.common.table.Column;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.value.Literals;
import org.gaiasel.formats.table.value.Spelling;
import org.gaiasel.formats.table.value.Units;
import org.jspecify.annotations.Nullable;

/** Coordinates as text: decimal, or sexagesimal as in {@code 03:00:01.5}, {@code -00 12 34} and {@code 3h00m01.5s}. */
public final class Angles {
    private static final Pattern SEXAGESIMAL = Pattern.compile(
            "(?<sign>[-+\u2212]?) ?(?<whole>\\d{1,3})(?<mark>[hd°: ]) *"
                    + "(?<minutes>\\d\\d?(?:[.,]\\d+)?)(?:[m'′: ] *(?<seconds>\\d\\d?(?:[.,]\\d*)?)(?:[s\"″]|'')?|[m'′])?");
    private static final Pattern DEGREES = Pattern.compile("(?i)deg(rees?)?|°|Angle\\[deg]");
    private static final Pattern SEXAGESIMAL_UNIT = Pattern.compile("(?i)[\"']?[hd]+:?m+:?s+[.s]*[\"']?");

    private static final Pattern NO_UNIT = Pattern.compile("(?i)[-\\s]*|none|null");
    private static final Pattern UNIT_IN_KEY =
            Pattern.compile(".*(?:ra|dec?|lon|lat|^[lb]|icrs|\\d)(rad|radians?|h|hrs?|hours?)[12xy]?");
    private static final Map<String, Double> DEGREES_PER_UNIT = Map.of(
            "deg(rees?|s)?|°",
            1.0,
            "rad(ians?)?",
            Math.toDegrees(1),
            "h|hrs?|hours?|hourangle",
            15.0,
            "arcmin",
            1 / 60.0,
            "arcsec",
            1 / 3600.0,
            "mas",
            1 / 3.6e6);

    private Angles() {}

    /** Returns the unit that a column declares, or else that in its name, as in {@code ra_rad}. */
    static Optional<String> unitOf(Column column) {
        Matcher inKey = UNIT_IN_KEY.matcher(RoleNames.key(column.name()));
        return Optional.ofNullable(column.unit())
                .filter(unit -> !NO_UNIT.matcher(unit).matches())
                .or(() -> Units.inName(column.name()))
                .or(() -> inKey.matches() ? Optional.of(inKey.group(1)) : Optional.empty());
    }

    /** Returns nothing for a unit that is no angle. A column without a unit is in degrees. */
    static Optional<Double> degreesPerUnit(Column column) {
        String unit = unitOf(column).orElse("deg").toLowerCase(Locale.ROOT).replaceAll("^angle\\[|[\\[\\]()'\" .]", "");
        return DEGREES_PER_UNIT.entrySet().stream()
                .filter(known -> unit.matches(known.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Reads text in either notation. The factor is for decimals, and NaN if their unit is no angle. */
    static double inDegrees(String text, Role role, @Nullable String unit, double degreesPerUnit) {
        if (!Spelling.of(text).isNumber()) {
            return parse(text, role, unit);
        }
        if (Double.isNaN(degreesPerUnit)) {
            throw new BadValue(text, "is in " + unit + "; convert the column to degrees");
        }
        return Literals.real(text) * degreesPerUnit;
    }

    /**
     * Returns decimal text as it stands, and sexagesimal text in degrees.
     *
     * @param unit what the file declares
     */
    public static double parse(String text, Role role, @Nullable String unit) {
        if (Spelling.of(text).isNumber()) {
            return Literals.real(text);
        }
        Matcher parts = SEXAGESIMAL.matcher(text);
        if (!parts.matches()) {
            throw new BadValue(text, "is neither a number nor a sexagesimal angle");
        }
        String mark = parts.group("mark");
        boolean isUnmarkedRa = role == Role.RA && ": ".contains(mark);
        if (isUnmarkedRa && isDegrees(unit)) {
            throw new BadValue(text, "looks like hours, but the column's unit is " + unit + "; correct the unit");
        }
        boolean isHours = mark.equals("h")
                || (isUnmarkedRa
                        && !(isSexagesimal(unit) && String.valueOf(unit).contains("d")));
        int whole = Integer.parseInt(parts.group("whole"));
        double minutes = part(parts.group("minutes"));
        double seconds = part(parts.group("seconds"));
        // Programs that round write 60.0 seconds.
        if (minutes >= 60 || seconds > 60 || (isHours && whole >= 24)) {
            throw new BadValue(text, "is not an angle in " + (isHours ? "hours" : "degrees") + ", minutes and seconds");
        }
        double degrees = (whole * 3600 + minutes * 60 + seconds) / (isHours ? 240 : 3600);
        return parts.group("sign").isEmpty() || parts.group("sign").equals("+") ? degrees : -degrees;
    }

    public static boolean looksSexagesimal(String text) {
        return SEXAGESIMAL.matcher(text).matches();
    }

    static boolean isDegrees(@Nullable String unit) {
        return unit != null && DEGREES.matcher(unit).matches();
    }

    /** Whether a unit only describes the notation, as VizieR's {@code "h:m:s"} does. */
    public static boolean isSexagesimal(@Nullable String unit) {
        return unit != null && SEXAGESIMAL_UNIT.matcher(unit).matches();
    }

    private static double part(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }
}
