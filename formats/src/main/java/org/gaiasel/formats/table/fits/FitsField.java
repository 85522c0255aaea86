package org.gaiasel.formats.table.fits;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.gaiasel.common.table.Column;
import org.jspecify.annotations.Nullable;

/** A column of a FITS table, and how its value is got from the bytes of a row. */
interface FitsField {
    Column column();

    @Nullable
    Object read(ByteBuffer row) throws IOException;
}
