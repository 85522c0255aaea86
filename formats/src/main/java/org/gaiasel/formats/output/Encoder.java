package org.gaiasel.formats.output;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One format's way of turning rows into bytes. What precedes the rows is written when the encoder is made. */
interface Encoder extends Closeable {
    /** Writes a row, or none of it if one of its values does not fit its column. */
    void row(@Nullable Object[] values) throws IOException;

    /** Ends the table and flushes it. */
    void finish(List<Info> trailing) throws IOException;

    /** Frees what the encoder holds, which never includes the stream. */
    @Override
    default void close() throws IOException {}
}
