package org.gaiasel.tap.adql;

import java.util.List;
import org.gaiasel.db.internal.tables.PublishedTable;

/** Translates ADQL for PostgreSQL. It needs no connection and is safe for any number of threads. */
public final class Adql {
    private Adql() {}

    public static Translation translate(String query, List<PublishedTable> tables) {
        return translate(query, tables, QueryLimits.DEFAULT);
    }

    @SuppressWarnings("DoNotCallSuggester")
    public static Translation translate(String query, List<PublishedTable> tables, QueryLimits limits) {
        throw new AdqlException(1, 1, "this build cannot translate ADQL");
    }

    /** Returns the optional features and the functions beyond the standard, as a service declares them. */
    public static List<LanguageFeature> features() {
        return List.of();
    }
}
