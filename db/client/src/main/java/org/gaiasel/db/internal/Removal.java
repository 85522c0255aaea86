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
            Statements.run(handle, Template.BEGIN_CHANGE.text() + Schema.WAIT);
            List<String> catalogues = loadedTables(handle);
            List<String> dependents = handle.createQuery(Sql.file(Removal.class, "list_hosts_dependents.sql"))
                    .bindArray("catalogues", String.class, catalogues)
                    .bindArray("ownObjects", String.class, OwnObjects.keys(handle))
                    .bind("dropsCatalogues", dropsCatalogues)
                    .mapTo(String.class)
                    .list();
            if (!dependents.isEmpty()) {
                throw new GaiaselException("nothing was removed, because these depend on gaiasel or lie in its schemas;"
                        + " drop, change or move them first:\n  " + String.join("\n  ", dependents));
            }
            if (dropsCatalogues && !catalogues.isEmpty()) {
                Statements.run(handle, "DROP TABLE " + String.join(", ", catalogues));
            }
            Statements.run(handle, "DROP SCHEMA IF EXISTS gaiasel, gaiasel_internal CASCADE");
            return catalogues;
        });
    }

    /** A failed install of an earlier release has left Flyway's history and no more. */
    private static List<String> loadedTables(Handle handle) {
        return handle.select("SELECT to_regclass('gaiasel_internal.catalogues') IS NULL")
                        .mapTo(boolean.class)
                        .one()
                ? List.of()
                : handle.select(Sql.file(Removal.class, "list_loaded_tables.sql"))
                        .mapTo(String.class)
                        .list();
    }
}
