package org.gaiasel.formats.map;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.Input;

/** A map file of any format as a table, which can be read more than once. */
interface MapTable extends Closeable {
    Rows rows() throws IOException;

    /** What the file's header says, under the names that FITS files of HEALPix maps use. */
    default Map<String, String> keywords() {
        return Map.of();
    }

    /** Whether the file is text that stops without ending its last line, as one that was cut off would. */
    default boolean endsInMidLine() throws IOException {
        return false;
    }

    @Override
    default void close() throws IOException {}

    /** Tells the format by how the file starts. */
    static MapTable open(Input input) throws IOException {
        String start;
        try (InputStream in = input.bytes()) {
            start = new String(in.readNBytes(1024), ISO_8859_1);
        }
        if (start.startsWith(Hdf5MapTable.MAGIC)) {
            return Hdf5MapTable.open(input);
        }
        if (start.startsWith(NpyMapTable.MAGIC)) {
            return NpyMapTable.open(input);
        }
        return start.startsWith(FitsMapTable.MAGIC) ? FitsMapTable.open(input) : TextMapTable.open(input);
    }
}
