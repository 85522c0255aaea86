package org.gaiasel.formats.table.text;

import org.jspecify.annotations.Nullable;

/** How one column's value is got from a line. */
interface Cell {
    @Nullable
    Object read(Line line);
}
