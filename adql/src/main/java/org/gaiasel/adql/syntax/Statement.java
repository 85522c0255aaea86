package org.gaiasel.adql.syntax;

import java.util.List;

/** A whole query, with the tables of its WITH clause. */
public record Statement(List<CommonTable> with, Query query) {
    /** The list of columns is empty if they keep the names that the query gives them. */
    public record CommonTable(Name name, List<Name> columns, Query query) {}
}
