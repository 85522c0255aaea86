package org.gaiasel.formats.table.text;

import org.jspecify.annotations.Nullable;

/** The lines of a text table that are rows, split into fields. */
interface LineSource extends AutoCloseable {
    /** Returns null at the end. */
    @Nullable
    Line next();

    @Override
    void close();
}
