package org.gaiasel.tap.query;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.gaiasel.db.internal.maps.MapEntry;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The small maps that queries read, kept in memory while they are current and there is room. Safe for many threads. */
final class HeldMaps {
    /** Twice the cells of order 7. A larger map is left to the database, which need not read it first. */
    private static final long MOST_CELLS = 393_216;

    private final Map<MapEntry, SoftReference<HeldMap>> known = new ConcurrentHashMap<>();

    record HeldMap(SelectionFunction function, Model model) {}

    /** Returns the map of a name, or the default for null; nothing if there is no such map, or it is too large. */
    Optional<HeldMap> find(@Nullable String name, List<MapEntry> maps, Handle handle) {
        known.keySet().retainAll(maps);
        return maps.stream()
                .filter(map -> name == null ? map.isDefault() : map.name().equals(name))
                .filter(map -> map.cells() <= MOST_CELLS)
                .findFirst()
                .flatMap(entry -> kept(entry).or(() -> read(entry, handle)));
    }

    private Optional<HeldMap> kept(MapEntry entry) {
        return Optional.ofNullable(known.get(entry)).map(SoftReference::get);
    }

    /** One at a time, so that a crowd reads a map once. It uses the query's own connection, as the pool may have no other. */
    private synchronized Optional<HeldMap> read(MapEntry entry, Handle handle) {
        return kept(entry)
                .or(() -> MapStore.readUnlessChanged(handle, entry).map(map -> {
                    HeldMap held = new HeldMap(SelectionFunction.of(map), map.model());
                    known.put(entry, new SoftReference<>(held));
                    return held;
                }));
    }
}
