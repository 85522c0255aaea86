package org.gaiasel.tap.adql.syntax;

import org.antlr.v4.runtime.Token;
import org.gaiasel.tap.adql.AdqlException;

/** A place in a query's text, counted from 1. */
public record Position(int line, int column) {
    static Position of(Token token) {
        return new Position(token.getLine(), token.getCharPositionInLine() + 1);
    }

    public AdqlException fault(String problem) {
        return new AdqlException(line, column, problem);
    }
}
