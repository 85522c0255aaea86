package org.gaiasel.loader.catalog;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.db.internal.Grants;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The record of which tables are ours, inside the caller's transaction. */
record CatalogueRecords(Handle handle) {
    /**
     * Holds off other loads and drops of this name until the transaction ends, and returns our table of that name.
     *
     * @throws GaiaselException if the name is taken by something that is not ours
     */
    Optional<Catalogue> claim(TableName name) {
        lock(name.toString());
        Optional<Catalogue> ours = find(name);
        if (ours.isEmpty()
                && handle.select("SELECT to_regclass(?) IS NOT NULL", name.quoted())
                        .mapTo(boolean.class)
                        .one()) {
            throw new GaiaselException(
                    name + " exists but was not created by gaiasel, so it is left alone; choose another table");
        }
        return ours;
    }

    void lock(String what) {
        handle.execute("SELECT pg_advisory_xact_lock(hashtext('gaiasel catalogue'), hashtext(?))", what);
    }

    List<Catalogue> all() {
        return handle.select(Sql.file(CatalogueRecords.class, "list_catalogues.sql"))
                .map((row, context) -> {
                    TableName name = new TableName(row.getString("schema_name"), row.getString("table_name"));
                    return new Catalogue(
                            name,
                            row.getString("description"),
                            row.getBoolean("is_simulated"),
                            row.getLong("n_rows"),
                            files(name),
                            row.getObject("loaded_at", OffsetDateTime.class).toInstant());
                })
                .list();
    }

    Optional<Catalogue> find(TableName name) {
        return all().stream().filter(catalogue -> catalogue.name().equals(name)).findFirst();
    }

    private List<LoadedFile> files(TableName name) {
        return handle.createQuery(Sql.file(CatalogueRecords.class, "list_files.sql"))
                .bindMethods(name)
                .map((row, context) -> new LoadedFile(
                        row.getString("path"), row.getLong("size"), row.getString("modified"), row.getString("sha256")))
                .list();
    }

    /** Replaces any earlier record under the same name. */
    Catalogue record(TableName name, String description, boolean isSimulated, long rows, List<LoadedFile> files) {
        forget(name);
        handle.createUpdate(Sql.file(CatalogueRecords.class, "record_catalogue.sql"))
                .bindMethods(name)
                .bind("description", description)
                .bind("isSimulated", isSimulated)
                .bind("rows", rows)
                .execute();
        try (PreparedBatch batch = handle.prepareBatch(Sql.file(CatalogueRecords.class, "record_file.sql"))) {
            files.forEach(file -> batch.bindMethods(name)
                    .bindMethods(file)
                    .bind("ordinal", batch.size() + 1)
                    .add());
            batch.execute();
        }
        Grants.update(handle);
        return find(name).orElseThrow();
    }

    /** Returns whether there was a record, even one whose table has gone. */
    boolean forget(TableName name) {
        return handle.execute(
                        "DELETE FROM gaiasel_internal.catalogues WHERE schema_name = ? AND table_name = ?",
                        name.schema(),
                        name.table())
                > 0;
    }
}
