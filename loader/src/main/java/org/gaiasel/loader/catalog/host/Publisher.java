package org.gaiasel.loader.catalog.host;

import java.util.List;
import java.util.stream.Stream;
import org.gaiasel.common.sql.ExtensionIndex;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.SkyIndex;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.db.internal.Grants;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.loader.catalog.SqlNames;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Puts tables within the reach of ADQL and takes them out again. Only gaiasel's own records change. */
public record Publisher(Jdbi jdbi) {
    /** A table as it is now served, and the statements that the host must run before the query roles can read it. */
    public record Publication(PublishedTable table, List<String> missingGrants) {}

    /** Takes a name as SQL writes it. Publishing again reads the columns, their descriptions and the indexes afresh. */
    public Publication publish(String written) {
        TableName name = jdbi.withHandle(handle -> parse(handle, written));
        boolean isLoaded = isLoaded(name);
        return jdbi.inTransaction(handle -> {
            PublishedTable table = PublishedTables.find(handle, name)
                    .filter(recorded -> isLoaded)
                    .orElseGet(() -> describe(handle, name));
            PublishedTables.publish(handle, table);
            List<String> schemas = Stream.concat(
                            Stream.of(name.schema()),
                            table.skyIndex().map(SkyIndex::extension).map(ExtensionIndex::schema).stream())
                    .toList();
            return new Publication(table, Grants.missingGrants(handle, name, schemas));
        });
    }

    public TableName unpublish(String written) {
        TableName name = jdbi.withHandle(handle -> parse(handle, written));
        boolean isLoaded = isLoaded(name);
        if (!jdbi.withHandle(handle ->
                isLoaded ? PublishedTables.withdraw(handle, name) : PublishedTables.unpublish(handle, name))) {
            throw new GaiaselException(name + " is not published; gaiasel catalog list names the tables that are");
        }
        return name;
    }

    private boolean isLoaded(TableName name) {
        return new Catalogues(jdbi).list().stream().anyMatch(ours -> ours.name().equals(name));
    }

    private static PublishedTable describe(Handle handle, TableName name) {
        PublishedTable table = new HostTable(handle, name).describe();
        return new IndexProbe(handle, table).find().map(table::with).orElse(table);
    }

    private static TableName parse(Handle handle, String written) {
        List<String> parts = handle.select("SELECT unnest(parse_ident(?))", written)
                .mapTo(String.class)
                .list();
        if (parts.size() > 2) {
            throw new GaiaselException(written + " is not a table name; write SCHEMA.TABLE");
        }
        return SqlNames.unreserved(
                new TableName(parts.size() == 1 ? "public" : parts.get(0), parts.get(parts.size() - 1)));
    }
}
