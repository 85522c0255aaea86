package org.gaiasel.formats.table.input;

import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.table.Rows;

/** A file whose format is known. It can be read any number of times. */
public interface Table {
    /** The rows throw {@link WrongGuess} if a column's type was guessed from the first rows and a later one differs. */
    Rows open();

    /** Reads as much as it takes to be sure of every column's type. */
    default void survey() {}

    /** A value does not fit the type that its column seemed to have. After {@link #survey} none is left to guess. */
    final class WrongGuess extends GaiaselException {
        public WrongGuess(String location) {
            super(location + ": the file changed while it was being read");
        }
    }
}
