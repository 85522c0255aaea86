package org.gaiasel.db.internal.maps;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/** The maps of one database. Each change is one transaction: whatever fails, the maps in service stay. */
public final class MapStore {
    private static final String HOW_TO_LOAD = "; load the published one with: gaiasel map load hpx7";

    private final Jdbi jdbi;

    public enum Outcome {
        LOADED,
        REPLACED,
        /** A map of that name already had this content. */
        UNCHANGED
    }

    public MapStore(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Stores a map. The first one becomes the default even if that is not asked for. */
    public Outcome store(NewMap map, boolean replace, boolean makeDefault) {
        String contentSha256 = Version.contentSha256(map.map());
        Version version = Version.of(map.map(), contentSha256);
        return Versions.change(jdbi, (handle, versions) -> {
            Models.record(handle, map.map().model());
            List<MapEntry> maps = list(handle);
            Optional<MapEntry> old = find(maps, map.name());
            boolean wasDefault = old.map(MapEntry::isDefault).orElse(false);
            boolean isSame = old.isPresent()
                    && old.get().isSimulated() == map.isSimulated()
                    && old.get().release() == map.release()
                    && versions.idOf(map.name()).equals(Optional.of(version.id()));
            if (isSame && (wasDefault || !makeDefault)) {
                return Outcome.UNCHANGED;
            }
            if (!isSame) {
                if (old.isPresent() && !replace) {
                    throw new GaiaselException("another map is already named " + map.name()
                            + "; give --replace to map load or map build, or choose a name with --name");
                }
                delete(handle, map.name());
                insert(handle, map, Objects.requireNonNullElse(map.fileSha256(), contentSha256));
                versions.assign(map.name(), version, map.map());
            }
            if (makeDefault || wasDefault || maps.isEmpty()) {
                setDefault(handle, map.name());
            }
            versions.publish();
            return isSame ? Outcome.UNCHANGED : old.isPresent() ? Outcome.REPLACED : Outcome.LOADED;
        });
    }

    public List<MapEntry> list() {
        return jdbi.withHandle(MapStore::list);
    }

    public static List<MapEntry> list(Handle handle) {
        return handle.select(Sql.file(MapStore.class, "list_maps.sql"))
                .map(ConstructorMapper.of(MapEntry.class))
                .list();
    }

    public MapEntry info(String name) {
        return require(list(), name);
    }

    public M10Map read(String name) {
        return readWithEntry(name).map();
    }

    public StoredMap readWithEntry(String name) {
        return readWithEntry(maps -> require(maps, name));
    }

    /** Reads the map that is chosen from the list. A replacement meanwhile cannot part its record from its cells. */
    public StoredMap readWithEntry(Function<List<MapEntry>, MapEntry> choice) {
        return jdbi.withHandle(handle -> inSnapshot(handle, maps -> {
            MapEntry entry = choice.apply(maps);
            return new StoredMap(entry, read(handle, entry));
        }));
    }

    /** Lists the maps for work that sees the database as it was at that moment. */
    public static <T> T inSnapshot(Handle handle, Function<List<MapEntry>, T> work) {
        return handle.inTransaction(same -> {
            // Jdbi would set the level for the session, which a pooler passes on to others.
            same.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
            return work.apply(list(same));
        });
    }

    /** Needs the {@linkplain #inSnapshot snapshot} in which the entry was listed. */
    public static M10Map read(Handle handle, MapEntry map) {
        return Cells.read(handle, map.name(), Models.read(handle, map.model()));
    }

    /** Reads a map that was listed earlier, in a transaction without a snapshot; nothing if it has since been changed. */
    public static Optional<M10Map> readUnlessChanged(Handle handle, MapEntry map) {
        try {
            M10Map cells = read(handle, map);
            return list(handle).contains(map) ? Optional.of(cells) : Optional.empty();
        } catch (GaiaselException e) {
            return Optional.empty(); // it was dropped, and so has no cells
        }
    }

    /** Makes a map the default. */
    public void use(String name) {
        Versions.change(jdbi, (handle, versions) -> {
            MapEntry map = require(list(handle), name);
            if (!map.isDefault()) {
                setDefault(handle, name);
                versions.publish();
            }
            return map;
        });
    }

    /** Drops a map. The default goes only if it is the last, so that no query moves to a map that nobody chose. */
    public void drop(String name) {
        Versions.change(jdbi, (handle, versions) -> {
            List<MapEntry> maps = list(handle);
            MapEntry map = require(maps, name);
            if (map.isDefault() && maps.size() > 1) {
                throw new GaiaselException(
                        name + " is the default map; first choose another with: gaiasel map use NAME");
            }
            delete(handle, name);
            if (map.isDefault()) {
                Cells.fillHpx7FromDefault(handle);
            }
            versions.publish();
            return map;
        });
    }

    private static void insert(Handle handle, NewMap map, String sha256) {
        handle.createUpdate(Sql.file(MapStore.class, "insert_map.sql"))
                .bindMethods(map)
                .bind("sha256", sha256)
                .bind("cells", map.map().cells().size())
                .execute();
        Cells.write(handle, map.name(), map.map());
    }

    private static void delete(Handle handle, String name) {
        if (handle.execute("DELETE FROM gaiasel.maps WHERE name = ?", name) > 0) {
            Cells.delete(handle, name);
        }
    }

    private static void setDefault(Handle handle, String name) {
        handle.execute("UPDATE gaiasel.maps SET is_default = false WHERE is_default");
        handle.execute("UPDATE gaiasel.maps SET is_default = true WHERE name = ?", name);
        Cells.fillHpx7FromDefault(handle);
    }

    private static Optional<MapEntry> find(List<MapEntry> maps, String name) {
        return maps.stream().filter(map -> map.name().equals(name)).findFirst();
    }

    public static MapEntry requireDefault(List<MapEntry> maps) {
        return maps.stream()
                .filter(MapEntry::isDefault)
                .findFirst()
                .orElseThrow(() -> new GaiaselException("no map is loaded" + HOW_TO_LOAD));
    }

    public static MapEntry require(List<MapEntry> maps, String name) {
        return find(maps, name)
                .orElseThrow(() -> new GaiaselException("there is no map named " + name
                        + (maps.isEmpty()
                                ? HOW_TO_LOAD
                                : maps.stream().map(MapEntry::name).collect(joining(", ", "; the maps are: ", "")))));
    }
}
