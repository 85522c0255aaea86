package org.gaiasel.adql.typed;

import org.gaiasel.adql.syntax.TableReference.JoinKind;
import org.gaiasel.common.sql.PublishedTable;

/** An entry of a FROM clause, resolved. Its range is the name that it has in SQL. */
public sealed interface From {
    record Stored(PublishedTable table, String range) implements From {}

    /** A table of the WITH clause, counted from 0. */
    record Common(int index, String range) implements From {}

    record Derived(Relation rows, String range) implements From {}

    record Join(From left, JoinKind kind, From right, Term on) implements From {}
}
