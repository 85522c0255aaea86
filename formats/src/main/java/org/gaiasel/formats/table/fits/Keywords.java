package org.gaiasel.formats.table.fits;

import java.util.Objects;
import java.util.Optional;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.value.BadValue;
import org.jspecify.annotations.Nullable;
import uk.ac.starlink.fits.FitsHeader;

/** The header cards of one column, which is numbered from 1. */
record Keywords(FitsHeader header, int number) {
    Optional<String> text(String stem) {
        return Optional.ofNullable(header.getValue(stem + number))
                .map(value -> value.toString().strip())
                .filter(text -> !text.isEmpty());
    }

    @Nullable
    Number number(String stem) {
        return header.getNumberValue(stem + number);
    }

    Column column(DataType type, @Nullable String arraysize) {
        return new Column(
                text("TTYPE").orElse("col" + number),
                type,
                arraysize,
                null,
                text("TUNIT").orElse(null),
                text("TUCD").orElse(null),
                text("TUTYP").orElse(null),
                text("TCOMM").orElse(null));
    }

    double scale() {
        return Objects.requireNonNullElse(number("TSCAL"), 1).doubleValue();
    }

    double zero() {
        return Objects.requireNonNullElse(number("TZERO"), 0).doubleValue();
    }

    BadValue invalid(String stem) {
        return new BadValue(
                stem + number + " is " + text(stem).map(BadValue::quoted).orElse("missing")
                        + ", which does not describe a column of this table");
    }
}
