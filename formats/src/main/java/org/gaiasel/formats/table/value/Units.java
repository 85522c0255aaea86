package org.gaiasel.formats.table.value;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Units as people write them in the header of a text table. */
public final class Units {
    private static final String KNOWN =
            "deg(?:rees?)?|°|rad(?:ians?)?|h|hrs?|hours?|hourangle|[hd]+:?m+:?s+[.s]*|[mu]as|arcsec|arcmin"
                    + "|m?mag|[kM]?pc|[MG]?yr|d|days?|s|K|[mu]?Jy|[nuck]?m|k?g|dex|%|(?:mas|km|m|e-) ?[/.]? ?(?:yr|s)(?:-1)?";
    private static final String RARER =
            "magnitudes?|mags|arc(?:second|minute)s?|milliarcsec\\w*|parsecs?|years?|kelvin|au"
                    + "|sol(?:Mass|Rad|Lum)|[MRL]_?(?:sun|sol)|angstroms?|(?:mas|km|m|e-|electron|erg)[ ./]+[a-z][\\w ./*^-]*";
    private static final Pattern UNIT = Pattern.compile("(?i)" + KNOWN + "|" + RARER + "|\\[.*]|\\(.*\\)");
    private static final Pattern IN_NAME = Pattern.compile("(?i)(?<=.)[\\[(](" + KNOWN + ")[])]$");
    private static final Pattern BRACKETED = Pattern.compile("[\\[(\"](.*)[])\"]");

    private Units() {}

    /** Whether a cell is a common unit, or anything in brackets. */
    public static boolean isUnit(String cell) {
        return UNIT.matcher(cell).matches();
    }

    /** Returns the unit in a cell of a line of units, without its brackets. */
    public static Optional<String> bare(String cell) {
        Matcher bracketed = BRACKETED.matcher(cell);
        return Optional.of((bracketed.matches() ? bracketed.group(1) : cell).strip())
                .filter(unit -> !unit.matches("-*|None|nan|Unnamed: .*"));
    }

    /** Returns the unit in a name such as {@code RA (deg)}. */
    public static Optional<String> inName(String name) {
        return IN_NAME.matcher(name).results().map(found -> found.group(1)).findFirst();
    }

    public static String withoutUnit(String name) {
        return IN_NAME.matcher(name).replaceFirst("");
    }
}
