package org.gaiasel.db.internal.maps;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.gaiasel.db.internal.Sql;
import org.gaiasel.migrations.Template;
import org.gaiasel.udf.M10Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** The versions of one database and the functions over them, within a transaction that alone may change maps. */
final class Versions {
    private final Handle handle;

    interface Change<T> {
        T apply(Handle handle, Versions versions);
    }

    private Versions(Handle handle) {
        this.handle = handle;
    }

    /** Runs a change as one transaction. It waits for other changes, and neither waits for queries nor holds them up. */
    static <T> T change(Jdbi jdbi, Change<T> change) {
        return jdbi.inTransaction(handle -> {
            // Function bodies bind their operators now, so nothing of the user's may be in reach.
            Sql.run(handle, "SET TRANSACTION ISOLATION LEVEL READ COMMITTED; SET LOCAL search_path = pg_catalog");
            handle.execute("LOCK TABLE gaiasel_internal.versions IN EXCLUSIVE MODE");
            return change.apply(handle, new Versions(handle));
        });
    }

    Optional<String> idOf(String map) {
        return handle.select("SELECT version FROM gaiasel_internal.map_versions WHERE map = ?", map)
                .mapTo(String.class)
                .findOne();
    }

    /** Makes a version that of a map, storing it unless the database has it. It is served after {@link #publish}. */
    void assign(String name, Version version, M10Map map) {
        String insert = "INSERT INTO gaiasel_internal.versions VALUES (?, ?, ?) ON CONFLICT DO NOTHING";
        if (handle.execute(insert, version.id(), version.model(), version.maxOrder()) > 0) {
            VersionArrays.create(handle, version, map);
            define(version);
        }
        handle.execute("INSERT INTO gaiasel_internal.map_versions VALUES (?, ?)", name, version.id());
    }

    /** Defines the functions of every version again, for the tier that is now in force. */
    void defineAll() {
        where("true").forEach(this::define);
    }

    /** Points the public functions at the maps that are now recorded. */
    void publish() {
        NavigableMap<String, String> versionsByMap = new TreeMap<>();
        handle.select("SELECT map, version FROM gaiasel_internal.map_versions")
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .forEach(entry -> versionsByMap.put(entry.getKey(), entry.getValue()));
        String defaultVersion = handle.select("SELECT name FROM gaiasel.maps WHERE is_default")
                .mapTo(String.class)
                .findOne()
                .map(versionsByMap::get)
                .orElse(null);
        for (MapFunction function : MapFunction.values()) {
            Sql.run(handle, function.definitions(versionsByMap, defaultVersion));
        }
        handle.execute(Sql.file(Versions.class, "retire_versions.sql"));
        // A statement that began before a version was retired may still be reading it, here or on a replica.
        where("retired_at < now() - interval '1 day'").forEach(this::drop);
    }

    private void define(Version version) {
        Optional<String> extension = Tiers.nativeSchema(handle);
        Map<String, String> pieces = Map.of(
                "version", version.id(),
                "model", Models.literal(Models.read(handle, version.model())),
                "extension", extension.map(Sql::identifier).orElse(""));
        Sql.run(handle, Template.VERSION.fill(pieces));
        Sql.run(handle, (extension.isPresent() ? Template.ROUTE_NATIVE : Template.ROUTE_BLOCKS).fill(pieces));
        if (extension.isEmpty() && version.isDirect()) {
            Sql.run(handle, Template.ROUTE_DIRECT.fill(pieces));
        }
    }

    private void drop(Version version) {
        String functions = handle.createQuery(Sql.file(Versions.class, "version_functions.sql"))
                .bind("version", version.id())
                .mapTo(String.class)
                .one();
        Sql.run(handle, "DROP FUNCTION " + functions + "; DROP TABLE " + version.table());
        handle.execute("DELETE FROM gaiasel_internal.versions WHERE version = ?", version.id());
    }

    private List<Version> where(String condition) {
        return handle.select("SELECT version, model, max_order FROM gaiasel_internal.versions WHERE " + condition)
                .map((row, context) -> new Version(row.getString(1), row.getString(2), row.getInt(3)))
                .list();
    }
}
