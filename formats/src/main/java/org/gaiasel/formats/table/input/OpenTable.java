package org.gaiasel.formats.table.input;

import java.util.List;
import org.gaiasel.common.table.Rows;
import org.gaiasel.udf.GaiaselException;

/** A file whose format is known. It can be read any number of times. */
public interface OpenTable {
    /** The rows throw {@link WrongGuess} if a column's type was guessed from the first rows and a later one differs. */
    Rows open();

    /** Reads as much as it takes to be sure of every column's type. */
    default void survey() {}

    /**
     * Divides the rows into parts of about this many stored bytes, if the format allows, for threads that each want a few
     * columns. The parts hold the table's rows only if every one reads to its end. After any {@link GaiaselException},
     * {@link #survey} and {@link #open} give either the rows or the message that is fit to show.
     */
    default List<Part> parts(long bytes) {
        return List.of(this::open);
    }

    /** Some of a table's rows. Different parts may be read at the same time. */
    interface Part {
        Rows open();
    }

    /** A part met text that only the full reader can judge. */
    final class Unusual extends GaiaselException {
        public Unusual() {
            super("the file cannot be read in parts");
        }
    }

    /** A value does not fit the type that its column seemed to have. After {@link #survey} none is left to guess. */
    final class WrongGuess extends GaiaselException {
        public WrongGuess(String location) {
            super(location + ": the file changed while it was being read");
        }
    }
}
