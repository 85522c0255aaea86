package org.gaiasel.tap.adql;

import org.gaiasel.udf.GaiaselException;

/** A query that cannot run. The message begins with the line and column of the fault, both counted from 1. */
public final class AdqlException extends GaiaselException {
    public AdqlException(int line, int column, String problem) {
        super("line %d, column %d: %s".formatted(line, column, problem));
    }
}
