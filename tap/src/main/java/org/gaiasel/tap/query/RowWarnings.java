package org.gaiasel.tap.query;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.gaiasel.adql.Translation;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.db.internal.maps.MapEntry;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.formats.output.Info;
import org.jdbi.v3.core.Handle;

/** Warnings that a query's rows are not those for which the selection function holds. */
final class RowWarnings {
    private RowWarnings() {}

    /** Returns an INFO for each, given the maps that the query reads. A subsample goes with the default map. */
    static List<Info> of(Translation translation, List<MapEntry> read, Handle handle) {
        List<PublishedTable> tables = translation.tables();
        List<MapEntry> maps = read.isEmpty() && !translation.samples().isEmpty()
                ? MapStore.list(handle).stream().filter(MapEntry::isDefault).toList()
                : read;
        List<Info> infos = new ArrayList<>();
        for (PublishedTable table : tables) {
            String name = table.name().toString();
            table.release()
                    .ifPresent(release -> maps.forEach(map -> release.warningFor(name, map.name(), map.release())
                            .ifPresent(text -> infos.add(Info.warning(text)))));
            new TreeMap<>(table.findings().doubts())
                    .forEach((column, doubt) -> infos.add(Info.warning(
                            "The column %s of %s may give a wrong result: %s.".formatted(column, name, doubt))));
            if (tables.size() > 1) {
                table.findings().roundedIds().forEach(column -> infos.add(roundedIds(column, name)));
            }
        }
        return infos;
    }

    static Info roundedIds(String column, String table) {
        return Info.warning(
                "The ids in the column %s of %s have been rounded as floats, so a join on them finds other stars."
                        .formatted(column, table));
    }
}
