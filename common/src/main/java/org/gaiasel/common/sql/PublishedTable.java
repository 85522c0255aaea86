package org.gaiasel.common.sql;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.release.ReleaseClue;
import org.gaiasel.common.release.ReleaseClues;
import org.gaiasel.common.table.Column;
import org.jspecify.annotations.Nullable;

/**
 * A table that ADQL can reach. This one description feeds name resolution, TAP_SCHEMA, {@code /tables} and results.
 *
 * @param name the name in ADQL
 * @param stored the name in PostgreSQL, which differs for TAP_SCHEMA and for uploads
 * @param indexed the ADQL names of the columns that have an index
 * @param skyIndex the index that serves cones and crossmatches, if the table has one
 * @param isSimulated whether its rows are not the real sky
 */
public record PublishedTable(
        TableName name,
        TableName stored,
        boolean isView,
        @Nullable String description,
        List<StoredColumn> columns,
        Set<String> indexed,
        Optional<SkyIndex> skyIndex,
        boolean isSimulated,
        Findings findings) {

    /** A table whose rows have not been looked at. */
    public PublishedTable(
            TableName name,
            TableName stored,
            boolean isView,
            @Nullable String description,
            List<StoredColumn> columns,
            Set<String> indexed,
            Optional<SkyIndex> skyIndex,
            boolean isSimulated) {
        this(name, stored, isView, description, columns, indexed, skyIndex, isSimulated, Findings.NONE);
    }

    /** A table that is simulated only if its publisher {@linkplain #isDeclaredSimulated says so}. */
    public PublishedTable(
            TableName name,
            TableName stored,
            boolean isView,
            @Nullable String description,
            List<StoredColumn> columns,
            Set<String> indexed,
            Optional<SkyIndex> skyIndex) {
        this(name, stored, isView, description, columns, indexed, skyIndex, isDeclaredSimulated(name, description));
    }

    /** The manual's two ways to mark a table as simulated: its schema, and the first word of its description. */
    public static boolean isDeclaredSimulated(TableName name, @Nullable String description) {
        String word = "simulated";
        return name.schema().equalsIgnoreCase(word)
                || (description != null && description.regionMatches(true, 0, word, 0, word.length()));
    }

    public PublishedTable with(SkyIndex index) {
        Set<String> all = new HashSet<>(indexed);
        all.addAll(List.of(index.raColumn(), index.decColumn()));
        return new PublishedTable(
                name, stored, isView, description, columns, all, Optional.of(index), isSimulated, findings);
    }

    public PublishedTable with(Findings found) {
        return new PublishedTable(name, stored, isView, description, columns, indexed, skyIndex, isSimulated, found);
    }

    /** Returns the columns as a query knows them. */
    public List<Column> plainColumns() {
        return columns.stream().map(StoredColumn::column).toList();
    }

    /** Returns the Gaia release of its rows: the one that was found in them, or else what its name and columns tell. */
    public Optional<Release> release() {
        return Optional.ofNullable(findings.release())
                .or(() -> ReleaseClues.of(name, description, plainColumns()).map(ReleaseClue::release));
    }

    /** Returns what stands for the table in FROM, with every column in its published type. */
    public String rowsSql() {
        if (columns.stream().allMatch(column -> column.expression() == null)) {
            return stored.quoted();
        }
        Optional<String> point = skyIndex.map(SkyIndex::extension)
                .map(ExtensionIndex::column)
                .map(column -> Sql.identifier(column) + " AS " + Sql.identifier(ExtensionIndex.POINT));
        return Stream.concat(columns.stream().map(StoredColumn::selected), point.stream())
                .collect(Collectors.joining(", ", "(SELECT ", " FROM " + stored.quoted() + ")"));
    }

    /**
     * A column and its name in PostgreSQL, which cuts long names and keeps some for itself.
     *
     * @param expression the SQL that converts a host's column whose own type VOTable lacks
     */
    public record StoredColumn(
            Column column, String storedName, @Nullable String expression) {
        public StoredColumn(Column column, String storedName) {
            this(column, storedName, null);
        }

        private String selected() {
            return (expression == null ? "" : expression + " AS ") + Sql.identifier(storedName);
        }
    }
}
