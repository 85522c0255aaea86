package org.gaiasel.common.table;

import java.util.List;
import org.gaiasel.common.Bytes;

/** Rows of a FITS table, which can go into another as they are stored. */
public interface FitsRecords extends Rows {
    /** Whether the table is binary and has no heap. Only then may the other methods be called. */
    boolean isCopyable();

    long rowCount();

    int rowBytes();

    /** Returns the header's cards that say how a column is stored, as they are written. */
    List<String> layoutCards(int column);

    /** Appends the current row. */
    void copyRow(Bytes out);
}
