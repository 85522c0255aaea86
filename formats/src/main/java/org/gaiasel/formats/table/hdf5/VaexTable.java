package org.gaiasel.formats.table.hdf5;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.formats.table.value.BadValue;

/** A table as vaex stores it: a group for each column, with its values and masks as Arrow lays them out. */
record VaexTable(DatasetColumns datasets) {
    static Optional<StoredTable> in(Group table, String path, DatasetColumns datasets) {
        Group all = Hdf5File.children(table, Group.class).get("columns");
        Map<String, Group> columns = all == null ? Map.of() : Hdf5File.children(all, Group.class);
        if (all == null || columns.isEmpty() || !columns.values().stream().allMatch(column -> rows(column) >= 0)) {
            return Optional.empty();
        }
        List<String> order =
                List.of(Hdf5File.text(all, "column_order").orElse("").split(",", -1));
        return Optional.of(new StoredTable(
                path,
                rows(columns.values().iterator().next()),
                () -> columns.values().stream()
                        .sorted(Comparator.comparing(column -> order.indexOf(column.getName())))
                        .map(column -> new VaexTable(datasets)
                                .values(column)
                                .named(Hdf5File.text(column, "alias").orElse(column.getName()))
                                .describedBy(column))
                        .toList()));
    }

    /** Negative if the group is not a column. */
    private static long rows(Group column) {
        Map<String, Dataset> parts = Hdf5File.children(column, Dataset.class);
        Group codes = Hdf5File.children(column, Group.class).get("indices");
        Dataset counted = parts.getOrDefault("indices", parts.get("data"));
        if (counted == null || counted.isScalar()) {
            return codes == null ? -1 : rows(codes);
        }
        return DatasetColumns.rows(counted) - (parts.containsKey("indices") ? 1 : 0);
    }

    private Hdf5Column values(Group column) {
        Map<String, Group> coded = Hdf5File.children(column, Group.class);
        Group dictionary = coded.get("dictionary");
        Group codes = coded.get("indices");
        if (dictionary != null && codes != null) {
            return values(codes).lookedUpIn(values(dictionary), rows(dictionary));
        }
        Map<String, Dataset> parts = Hdf5File.children(column, Dataset.class);
        Dataset data = requireNonNull(parts.get("data"), "no data");
        Hdf5Column values = parts.containsKey("indices")
                ? text(new RowBlocks(datasets.file(), data), datasets.only(parts.get("indices")))
                : datasets.only(data)
                        .asNumpy(Hdf5File.text(data, "dtype").orElse(""))
                        .describedBy(data);
        if (parts.containsKey("mask")) {
            Hdf5Column mask = datasets.only(parts.get("mask"));
            values = values.missingWhere(row -> Boolean.TRUE.equals(mask.at(row)));
        }
        if (parts.containsKey("null_bitmap")) {
            RowBlocks present = new RowBlocks(datasets.file(), requireNonNull(parts.get("null_bitmap")));
            values = values.missingWhere(row -> (byteAt(present, row / Byte.SIZE) >> (row % Byte.SIZE) & 1) == 0);
        }
        return values;
    }

    /** All the texts lie end to end, and another dataset says where each starts. */
    private static Hdf5Column text(RowBlocks characters, Hdf5Column starts) {
        return new Hdf5Column(Column.of("", DataType.UNICODE_TEXT), row -> {
            long start = ((Number) requireNonNull(starts.at(row))).longValue();
            long length = ((Number) requireNonNull(starts.at(row + 1))).longValue() - start;
            if (length > ReadLimits.ROW_BYTES) {
                throw new BadValue(ReadLimits.ROW_TOO_LARGE);
            }
            byte[] bytes = new byte[(int) length];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = byteAt(characters, start + i);
            }
            return length == 0 ? null : new String(bytes, UTF_8);
        });
    }

    private static byte byteAt(RowBlocks blocks, long index) {
        int at = blocks.seek(index);
        return blocks.bytes().get(at);
    }
}
