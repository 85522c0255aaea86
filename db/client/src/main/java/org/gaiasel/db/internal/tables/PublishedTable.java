package org.gaiasel.db.internal.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gaiasel.udf.internal.table.Column;
import org.jspecify.annotations.Nullable;

/**
 * A table that ADQL can reach. This one description feeds name resolution, TAP_SCHEMA, {@code /tables} and results.
 *
 * @param name the name in ADQL
 * @param stored the name in PostgreSQL, which differs for TAP_SCHEMA and for uploads
 * @param indexed the ADQL names of the columns that have an index
 * @param skyIndex the index that serves cones and crossmatches, if the table has one
 */
public record PublishedTable(
        TableName name,
        TableName stored,
        boolean isView,
        @Nullable String description,
        List<StoredColumn> columns,
        Set<String> indexed,
        Optional<SkyIndex> skyIndex) {

    /** Whether its schema or the first word of its description says that its rows are not the real sky. */
    public boolean isSimulated() {
        String word = "simulated";
        return name.schema().equalsIgnoreCase(word)
                || (description != null && description.regionMatches(true, 0, word, 0, word.length()));
    }

    /** A column and its name in PostgreSQL, which cuts long names and keeps some for itself. */
    public record StoredColumn(Column column, String storedName) {}
}
