package org.gaiasel.gateway;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.gaiasel.adql.syntax.ReservedWords;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.remote.ArchiveCapabilities;
import org.gaiasel.remote.ArchiveTable;
import org.jspecify.annotations.Nullable;

/** What an archive has and can do. Its tables in the schemas that are always ours are left out. */
public final class Listing {
    /** Stands in where there is no archive, and until one has been reached. */
    public static final Listing UNKNOWN = new Listing(ArchiveCapabilities.UNKNOWN, List.of());

    private static final Pattern IDENTIFIER = Pattern.compile("\"((?:[^\"]|\"\")++)\"|([^.\"]+)");
    private static final Pattern REGULAR = Pattern.compile("[A-Za-z]\\w*");

    private final ArchiveCapabilities capabilities;
    private final List<ArchiveTable> listed;
    private final List<Entry> entries;

    /**
     * A table as the resolver knows it. The stored names are those that a query for the archive writes.
     *
     * @param schema as a query writes it
     */
    public record Entry(
            PublishedTable table, String schema, @Nullable String schemaDescription) {
        /** Returns the table's name as a query writes it. */
        public String written() {
            return table.stored().table();
        }
    }

    Listing(ArchiveCapabilities capabilities, List<ArchiveTable> listed) {
        this.capabilities = capabilities;
        this.listed = listed;
        Set<TableName> seen = new HashSet<>();
        this.entries = listed.stream()
                .flatMap(table -> entry(table).stream())
                .filter(entry -> !PublishedTables.isReserved(entry.table().name())
                        && seen.add(entry.table().name()))
                .toList();
    }

    public List<Entry> entries() {
        return entries;
    }

    public List<PublishedTable> tables() {
        return entries.stream().map(Entry::table).toList();
    }

    /** Whether the archive has a table of this name, which then means that one. */
    public boolean hides(TableName local) {
        return entries.stream()
                .map(entry -> entry.table().name())
                .anyMatch(name -> name.table().equalsIgnoreCase(local.table())
                        && name.schema().equalsIgnoreCase(local.schema()));
    }

    /** Whether the archive has been reached, now or on an earlier day. */
    public boolean isKnown() {
        return !equals(UNKNOWN);
    }

    ArchiveCapabilities capabilities() {
        return capabilities;
    }

    List<ArchiveTable> listed() {
        return listed;
    }

    static Optional<Entry> entry(ArchiveTable table) {
        List<MatchResult> parts = IDENTIFIER.matcher(table.name()).results().toList();
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        String schema = parts.size() > 1
                ? parts.get(parts.size() - 2).group()
                : table.schema().isEmpty() ? "default" : table.schema();
        // ESA writes its schemas external and public bare, although ADQL reserves those words.
        String written = parts.stream()
                .map(part -> part.group(1) != null ? part.group() : bareIfRegular(part.group()))
                .collect(joining("."));
        Set<String> seen = new HashSet<>();
        List<PublishedTable.StoredColumn> columns = table.columns().stream()
                .map(column -> new PublishedTable.StoredColumn(
                        column.named(unquoted(column.name())),
                        isQuoted(column.name()) ? column.name() : ReservedWords.written(column.name())))
                .filter(column -> seen.add(column.column().name()))
                .toList();
        PublishedTable published = new PublishedTable(
                new TableName(
                        unquoted(schema), unquoted(parts.get(parts.size() - 1).group())),
                new TableName("", written),
                table.isView(),
                table.description(),
                columns,
                table.indexed().stream().map(Listing::unquoted).collect(toSet()),
                Optional.empty());
        return Optional.of(
                new Entry(published, isQuoted(schema) ? schema : bareIfRegular(schema), table.schemaDescription()));
    }

    private static String bareIfRegular(String name) {
        return REGULAR.matcher(name).matches() ? name : ReservedWords.written(name);
    }

    private static boolean isQuoted(String name) {
        return name.startsWith("\"") && IDENTIFIER.matcher(name).matches();
    }

    private static String unquoted(String name) {
        return isQuoted(name) ? name.substring(1, name.length() - 1).replace("\"\"", "\"") : name;
    }
}
