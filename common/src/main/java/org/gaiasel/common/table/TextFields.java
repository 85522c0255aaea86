package org.gaiasel.common.table;

import org.gaiasel.common.Bytes;

/** Rows of text whose numbers can go into other text as they are written, which saves reading and spelling them. */
public interface TextFields extends Rows {
    /**
     * Appends a field of the current row and returns true if it is a plain number or truth value, or is empty. Any
     * other is left to {@link #get}. It is quickest to ask for the columns in their order.
     *
     * @throws org.gaiasel.udf.GaiaselException if the field shows that its column may be of another type
     */
    boolean copyNumber(int column, Bytes out);
}
