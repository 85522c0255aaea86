package org.gaiasel.loader.catalog;

import java.sql.Connection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.PublishedTable.StoredColumn;
import org.gaiasel.common.sql.SkyIndex;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.db.internal.tables.RowCopy;
import org.gaiasel.db.internal.tables.RowCopy.Copied;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** The table that a load fills. Its columns are those of the first file; later files must have the same. */
final class Destination {
    private final TableName name;
    private final TableStatements relation;
    private final boolean isNew;
    private final List<StoredColumn> columns;
    private final Set<String> indexed;
    private final @Nullable String idColumn;
    private final @Nullable SkyIndex skyIndex;

    /** Creates the relation, which will bear the name once it is complete. */
    Destination(TableName name, TableStatements relation, Sources first) {
        this.name = name;
        this.relation = relation;
        this.isNew = true;
        this.columns = SqlNames.stored(first.columns());
        this.indexed = new HashSet<>();
        Map<Role, Integer> roles = first.places();
        OptionalInt id = first.idPlace();
        Integer ra = roles.get(Role.RA);
        Integer dec = roles.get(Role.DEC);
        this.idColumn = id.isEmpty() ? null : markIndexed(id.getAsInt());
        this.skyIndex = ra == null || dec == null ? null : new SkyIndex(markIndexed(ra), markIndexed(dec));
        relation.create(columns);
    }

    Destination(PublishedTable existing, TableStatements relation) {
        this.name = existing.name();
        this.relation = relation;
        this.isNew = false;
        this.columns = new ArrayList<>(existing.columns());
        this.indexed = existing.indexed();
        this.idColumn = null;
        this.skyIndex = existing.skyIndex().orElse(null);
    }

    private String markIndexed(int index) {
        indexed.add(columns.get(index).column().name());
        return columns.get(index).storedName();
    }

    List<Column> columns() {
        return columns.stream().map(StoredColumn::column).toList();
    }

    /** Returns the number of rows added. */
    long add(Sources sources) {
        List<Integer> places = ColumnMatch.places(sources, columns(), name);
        for (int i = 0; i < places.size(); i++) {
            makeRoom(places.get(i), sources.columns().get(i), sources.file());
        }
        List<StoredColumn> targets = places.stream().map(columns::get).toList();
        List<String> names = targets.stream().map(StoredColumn::storedName).toList();
        Rows rows = new Widening(
                sources.rows(), targets.stream().map(StoredColumn::column).toList());
        Connection connection = relation.handle().getConnection();
        Copied copied = isNew
                ? RowCopy.intoNew(connection, relation.name(), names, rows)
                : RowCopy.into(connection, relation.name(), names, rows);
        IntStream.range(0, places.size())
                .forEach(i -> describe(places.get(i), copied.columns().get(i)));
        return copied.rows();
    }

    private void makeRoom(int place, Column coming, String file) {
        Column held = columns.get(place).column();
        String storedName = columns.get(place).storedName();
        Optional<DataType> common = Widening.common(held.type(), coming.type());
        if (common.isEmpty()) {
            // A CSV column with no values had to be given some type.
            if (!relation.isEmptyIn(storedName)) {
                throw new GaiaselException(
                        "%s, column %s: it holds %s, but %s has %s there; load this file first, or into another table"
                                .formatted(
                                        file,
                                        coming.name(),
                                        coming.type().sqlName(),
                                        name,
                                        held.type().sqlName()));
            }
            relation.retypeEmpty(storedName, coming.type());
            describe(place, held.typed(coming.type()).shaped(coming.arraysize(), coming.xtype()));
        } else if (common.get() != held.type()) {
            relation.widen(storedName, common.get());
            describe(place, held.typed(common.get()));
        } else if (held.type().isArray() && !String.valueOf(held.arraysize()).equals(coming.arraysize())) {
            describe(place, held.shaped("*", held.xtype()));
        }
    }

    private void describe(int place, Column column) {
        columns.set(place, new StoredColumn(column, columns.get(place).storedName()));
    }

    boolean lacksPositions() {
        return isNew && skyIndex == null;
    }

    /** Only for a table that is complete. */
    Optional<String> findRepeatedId(long rows) {
        return columns.stream()
                .filter(stored -> stored.storedName().equals("source_id")
                        && indexed.contains(stored.column().name()))
                .findFirst()
                .flatMap(id -> new TableStatements(relation.handle(), name).findRepeated(id.storedName(), rows));
    }

    /** Indexes the table, gives it its name, and returns what TAP must know of it. */
    PublishedTable complete(String description, boolean isSimulated) {
        if (idColumn != null) {
            relation.index(idColumn);
        }
        if (isNew && skyIndex != null) {
            relation.index(skyIndex);
        }
        relation.analyse();
        if (!relation.name().equals(name)) {
            relation.replace(new TableStatements(relation.handle(), name));
        }
        return new PublishedTable(
                name,
                name,
                false,
                description,
                List.copyOf(columns),
                indexed,
                Optional.ofNullable(skyIndex),
                isSimulated);
    }
}
