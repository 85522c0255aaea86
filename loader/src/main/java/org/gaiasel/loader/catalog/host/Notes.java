package org.gaiasel.loader.catalog.host;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaiasel.common.table.Column;
import org.jspecify.annotations.Nullable;

/** What the host says of a column or a table. */
record Notes(
        @Nullable String unit,
        @Nullable String ucd,
        @Nullable String utype,
        @Nullable String description) {
    static final Notes NONE = new Notes(null, null, null, null);

    /** The symbols are listed, since [Fe/H] and [optional] are no units. */
    private static final String FACTOR = "(?:[kMGmunc]?(?:deg|rad|as|arcsec|arcmin|mag|yr|a|d|h|min|s|pc|AU|m|K|Jy|Hz"
            + "|W|eV|g)|dex|Angstrom|pix|erg|electron|solMass|solLum|solRad|%)(?:(?:\\*\\*|\\^)?[+-]?\\d)?";

    private static final String UNIT = "\\[(" + FACTOR + "(?:[./ ]" + FACTOR + ")*+)]";
    private static final Pattern UNIT_AT_AN_END = Pattern.compile("^" + UNIT + "|" + UNIT + "\\.?$");

    /** A comment may begin or end with a unit in square brackets. */
    static Notes ofComment(@Nullable String comment) {
        if (comment == null) {
            return NONE;
        }
        Matcher bracket = UNIT_AT_AN_END.matcher(comment.strip());
        if (!bracket.find()) {
            return new Notes(null, null, null, comment.strip());
        }
        String unit = bracket.group(bracket.group(1) == null ? 2 : 1).replace(' ', '.');
        String rest = bracket.replaceFirst("").strip();
        return new Notes(unit, null, null, rest.isEmpty() ? null : rest);
    }

    /** Fills the gaps from other notes. */
    Notes or(Notes other) {
        return new Notes(
                first(unit, other.unit),
                first(ucd, other.ucd),
                first(utype, other.utype),
                first(description, other.description));
    }

    Column on(Column column) {
        return new Column(
                column.name(),
                column.type(),
                column.arraysize(),
                column.xtype(),
                first(column.unit(), unit),
                ucd,
                utype,
                description);
    }

    private static @Nullable String first(@Nullable String one, @Nullable String other) {
        return one != null ? one : other;
    }
}
