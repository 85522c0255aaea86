package org.gaiasel.db.internal;

import java.util.List;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.migrations.Template;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;

/** Takes gaiasel out of a database in one transaction, unless the host would lose something by it. */
public final class Removal {
    private final Database database;

    public Removal(Database database) {
        this.database = database;
    }

    /** Returns the tables that gaiasel had loaded, whether they were dropped or kept. */
    public List<String> run(boolean dropsCatalogues) {
        new Schema(database).requireKnown();
        return database.jdbi().inTransaction(handle -> {
            Statements.run(handle, Template.BEGIN_CHANGE.text() + "SELECT " + Schema.LOCK);
            List<String> catalogues = list(handle, "list_loaded_tables.sql", "gaiasel_internal.catalogues");
            List<String> dependents = handle.createQuery(Sql.file(Removal.class, "list_hosts_dependents.sql"))
                    .bindArray("catalogues", String.class, catalogues)
                    .bindArray(
                            "publicTables",
                            String.class,
                            list(handle, "list_public_tables.sql", "gaiasel_internal.published_tables"))
                    .bind("dropsCatalogues", dropsCatalogues)
                    .mapTo(String.class)
                    .list();
            if (!dependents.isEmpty()) {
                throw new GaiaselException("nothing was removed, because these depend on gaiasel; drop or change them"
                        + " first:\n  " + String.join("\n  ", dependents));
            }
            if (dropsCatalogues && !catalogues.isEmpty()) {
                Statements.run(handle, "DROP TABLE " + String.join(", ", catalogues));
            }
            Statements.run(handle, "DROP SCHEMA IF EXISTS gaiasel, gaiasel_internal CASCADE");
            return catalogues;
        });
    }

    /** An install that failed has left Flyway's history and no more. */
    private static List<String> list(Handle handle, String file, String table) {
        return handle.select("SELECT to_regclass(?) IS NULL", table)
                        .mapTo(boolean.class)
                        .one()
                ? List.of()
                : handle.select(Sql.file(Removal.class, file))
                        .mapTo(String.class)
                        .list();
    }
}
