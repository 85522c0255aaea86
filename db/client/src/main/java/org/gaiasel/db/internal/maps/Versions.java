package org.gaiasel.db.internal.maps;

import java.util.Optional;
import org.gaiasel.db.internal.Statements;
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
            Statements.run(handle, Template.BEGIN_CHANGE.text() + Definitions.LOCK);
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
            Statements.run(handle, Definitions.ofVersion(version));
        }
        handle.execute("INSERT INTO gaiasel_internal.map_versions VALUES (?, ?)", name, version.id());
    }

    /** Points the public functions at the maps that are now recorded. */
    void publish() {
        Statements.run(handle, Definitions.ofPublic());
    }
}
