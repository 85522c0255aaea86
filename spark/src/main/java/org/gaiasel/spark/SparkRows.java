package org.gaiasel.spark;

import static org.apache.spark.sql.functions.col;

import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.release.ReleaseClues;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.gaia.Evidence;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.gaia.TracerColumns;
import org.jspecify.annotations.Nullable;

/** Consecutive rows that Spark has read from one file. Their first field is the file's address. */
final class SparkRows implements Rows {
    private final String address;
    private final List<Column> columns;
    private final Iterator<Row> rest;
    private final Deque<Row> held = new ArrayDeque<>();
    private @Nullable Row current;
    private @Nullable Row ahead;

    SparkRows(Row first, Iterator<Row> rest) {
        List<Column> all = columnsOf(first.schema());
        this.address = first.getString(0);
        this.columns = all.subList(1, all.size());
        this.rest = rest;
        this.ahead = first;
    }

    /** Selects what a build needs, so that Spark reads nothing else. Refuses, by name, files that lack it. */
    static Dataset<Row> select(Dataset<Row> files, String name, Map<Role, String> named) {
        List<Column> columns = columnsOf(files.schema());
        Evidence evidence = new Evidence(name, columns, Map.of());
        TracerColumns found = TracerColumns.of(new Roles(evidence, named, null));
        List<Integer> needed = IntStream.concat(
                        IntStream.of(found.transits(), found.g(), found.id(), found.ra(), found.dec()),
                        IntStream.of(evidence.worthReading(named)))
                .boxed()
                .toList();
        Stream<org.apache.spark.sql.Column> selected = IntStream.range(0, columns.size())
                .filter(i -> needed.contains(i)
                        || tellsRelease(columns.get(i))
                        || Roles.areSimulated(List.of(columns.get(i))))
                .mapToObj(i -> col("`" + columns.get(i).name().replace("`", "``") + "`"));
        return files.select(
                Stream.concat(Stream.of(files.metadataColumn("_metadata").getField("file_path")), selected)
                        .toArray(org.apache.spark.sql.Column[]::new));
    }

    /** Up to DR3, the name of the column of transits tells the release as well as any other. */
    private static boolean tellsRelease(Column column) {
        return ReleaseClues.byTellingColumns(List.of(column))
                .filter(clue -> clue.release() == Release.DR4)
                .isPresent();
    }

    private static List<Column> columnsOf(StructType schema) {
        return Stream.of(schema.fields())
                .map(field -> Column.of(field.name(), typeOf(field)))
                .toList();
    }

    /** Only the kind of value matters to a build. Spark reads an unsigned 64-bit id as a decimal. */
    private static DataType typeOf(StructField field) {
        if (field.dataType() instanceof DecimalType decimal) {
            return decimal.scale() == 0 ? DataType.LONG : DataType.DOUBLE;
        }
        return switch (field.dataType().typeName()) {
            case "byte", "short", "integer", "long" -> DataType.LONG;
            case "float", "double" -> DataType.DOUBLE;
            case "string" -> DataType.UNICODE_TEXT;
            case "boolean" -> DataType.BOOLEAN;
            default -> DataType.BYTES;
        };
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public boolean next() {
        if (ahead == null || !ahead.getString(0).equals(address)) {
            return false;
        }
        current = ahead;
        ahead = !held.isEmpty() ? held.remove() : rest.hasNext() ? rest.next() : null;
        return true;
    }

    /** Before these rows are read, returns so many of the first of them without using them up. */
    Rows start(int count) {
        while (held.size() < count - 1
                && rest.hasNext()
                && (held.isEmpty() || held.getLast().getString(0).equals(address))) {
            held.add(rest.next());
        }
        return new SparkRows(Objects.requireNonNull(ahead), List.copyOf(held).iterator());
    }

    /** Once these rows are read, returns the one at which they stopped, if any. */
    @Nullable
    Row firstOfNextFile() {
        return ahead;
    }

    @Override
    public @Nullable Object get(int column) {
        Object value = Objects.requireNonNull(current, "no current row").get(column + 1);
        if (!(value instanceof Number number)) {
            return value;
        }
        if (columns.get(column).type() == DataType.LONG) {
            return number.longValue();
        }
        return Double.isNaN(number.doubleValue()) ? null : number.doubleValue();
    }

    /** Spark does not say which row of the file it is at. */
    @Override
    public String location() {
        return new org.apache.hadoop.fs.Path(URI.create(address)).toString();
    }

    @Override
    public void close() {}
}
