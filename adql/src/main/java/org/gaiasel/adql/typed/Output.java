package org.gaiasel.adql.typed;

import org.gaiasel.common.table.Column;

/** A value under the name that ADQL knows it by: a column of a table, or of a query's result. */
public record Output(String name, Term term) {
    /** Returns the name that SQL knows a query's column by. PostgreSQL would cut or refuse some of the users' own. */
    public static String sqlName(int index) {
        return "c" + (index + 1);
    }

    /** Returns this column of a query as it is seen from outside, through an entry of FROM. */
    public Output through(String range, int index) {
        Term.Source source = term instanceof Term.Field field ? field.source() : null;
        return new Output(name, new Term.Field(range, sqlName(index), term.type(), term.meaning(), source));
    }

    public Column column() {
        if (term instanceof Term.Field field && field.source() != null) {
            return field.source().column().named(name);
        }
        Meaning meaning = term.meaning();
        Column column = term.type().column(name).described(meaning.unit(), meaning.ucd(), meaning.description());
        return meaning.arraysize() != null && term.type().isArray() ? column.shaped(meaning.arraysize(), null) : column;
    }
}
