package org.gaiasel.tap.pages;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.gaiasel.db.internal.maps.MapEntry;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.plots.sky.CoveredFields;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.jdbi.v3.core.Jdbi;

/** The maps that visitors look at, kept in memory while they are current and there is room. Safe for many threads. */
public final class Skies {
    private final Jdbi jdbi;
    private final Map<MapEntry, SoftReference<Sky>> known = new ConcurrentHashMap<>();

    /** A map that is ready to be drawn. */
    public record Sky(MapEntry entry, Model model, SelectionFunction function, CoveredFields patches) {}

    public Skies(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    public Sky named(String name) {
        List<MapEntry> maps = jdbi.withHandle(MapStore::list);
        known.keySet().retainAll(maps);
        MapEntry entry = MapStore.require(maps, name);
        return kept(entry).orElseGet(() -> read(entry));
    }

    private Optional<Sky> kept(MapEntry entry) {
        return Optional.ofNullable(known.get(entry)).map(SoftReference::get);
    }

    /** One at a time, so that a crowd takes one connection and reads a map once. */
    private synchronized Sky read(MapEntry wanted) {
        return kept(wanted)
                .orElseGet(() -> jdbi.withHandle(handle -> MapStore.inSnapshot(handle, maps -> {
                    MapEntry entry = MapStore.require(maps, wanted.name());
                    M10Map map = MapStore.read(handle, entry);
                    Sky sky = new Sky(entry, map.model(), SelectionFunction.of(map), CoveredFields.of(map));
                    known.put(entry, new SoftReference<>(sky));
                    return sky;
                })));
    }
}
