package org.gaiasel.adql.syntax;

import java.util.List;
import java.util.stream.Collectors;

/** An identifier, without its quotes. One in quotes matches exactly, and any other in any case (ADQL 2.1.7). */
public record Name(String text, boolean isQuoted, TextPosition at) {
    public boolean matches(String actual) {
        return isQuoted ? text.equals(actual) : text.equalsIgnoreCase(actual);
    }

    public static String dotted(List<Name> path) {
        return path.stream().map(Name::toString).collect(Collectors.joining("."));
    }

    @Override
    public String toString() {
        return isQuoted ? ReservedWords.quoted(text) : text;
    }
}
