package org.gaiasel.adql.syntax;

import org.antlr.v4.runtime.Token;
import org.gaiasel.adql.AdqlException;

/** A place in a query's text, counted from 1. */
public record TextPosition(int line, int column) {
    static TextPosition of(Token token) {
        return new TextPosition(token.getLine(), token.getCharPositionInLine() + 1);
    }

    public AdqlException fault(String problem) {
        return new AdqlException(line, column, problem);
    }
}
