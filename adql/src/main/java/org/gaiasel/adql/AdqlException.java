package org.gaiasel.adql;

import org.gaiasel.udf.GaiaselException;

/** A query that cannot run. The message begins with the line and column of the fault, both counted from 1. */
public final class AdqlException extends GaiaselException {
    private final int line;
    private final int column;
    private final String problem;

    public AdqlException(int line, int column, String problem) {
        super("line %d, column %d: %s".formatted(line, column, problem));
        this.line = line;
        this.column = column;
        this.problem = problem;
    }

    /** Returns the same fault as it lies in a piece of the query that begins after so many lines. */
    public AdqlException linesEarlier(int lines) {
        return line > lines ? new AdqlException(line - lines, column, problem) : new AdqlException(1, 1, problem);
    }
}
