package org.gaiasel.tap.query;

import java.util.List;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.jdbi.v3.core.Handle;

/** The published tables, read again only when another process has changed them. Safe for any number of threads. */
final class TableCache {
    private volatile Revision latest = new Revision("", List.of());

    private record Revision(String name, List<PublishedTable> tables) {}

    List<PublishedTable> current(Handle handle) {
        String name = PublishedTables.revision(handle);
        Revision known = latest;
        if (!known.name().equals(name)) {
            known = new Revision(name, PublishedTables.all(handle));
            latest = known;
        }
        return known.tables();
    }
}
