package org.gaiasel.formats.table.value;

import org.gaiasel.common.table.Rows;
import org.gaiasel.udf.GaiaselException;

/** A value that its column cannot hold. Whoever knows the row and the column adds them with {@link #at}. */
public final class BadValue extends GaiaselException {
    private static final int LONGEST_SHOWN = 60;

    public BadValue(String cause) {
        super(cause);
    }

    public BadValue(String value, String complaint) {
        super(quoted(value) + " " + complaint);
    }

    public GaiaselException at(Rows rows, int column) {
        return new GaiaselException(
                rows.location() + ", column " + rows.columns().get(column).name() + ": " + getMessage(), this);
    }

    /** Returns a file's text as a message shows it: short, and with nothing that a terminal would obey. */
    public static String quoted(String value) {
        String shown = value.length() > LONGEST_SHOWN ? value.substring(0, LONGEST_SHOWN) + "..." : value;
        return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
    }
}
