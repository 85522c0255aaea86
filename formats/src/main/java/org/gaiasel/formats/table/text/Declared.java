package org.gaiasel.formats.table.text;

import org.gaiasel.common.table.DataType;
import org.jspecify.annotations.Nullable;

/** What a text file says of a column outside its rows. A type is only preferred: the values decide. */
record Declared(
        String name,
        @Nullable DataType type,
        @Nullable String unit,
        @Nullable String ucd,
        @Nullable String description) {}
