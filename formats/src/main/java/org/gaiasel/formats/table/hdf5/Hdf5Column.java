package org.gaiasel.formats.table.hdf5;

import io.jhdf.api.Node;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.jspecify.annotations.Nullable;

/** A column, and its value in a row, from 0. Reading is quick where the rows are taken in their order. */
record Hdf5Column(Column column, LongFunction<@Nullable Object> value) {
    private static final LocalDateTime EPOCH = LocalDate.EPOCH.atStartOfDay();
    private static final Map<String, ChronoUnit> TICKS = Map.of(
            "[D]", ChronoUnit.DAYS, "[s]", ChronoUnit.SECONDS, "[ms]", ChronoUnit.MILLIS, "[us]", ChronoUnit.MICROS);

    String name() {
        return column.name();
    }

    @Nullable
    Object at(long row) {
        return value.apply(row);
    }

    Hdf5Column named(String name) {
        return new Hdf5Column(column.named(name), value);
    }

    /** Takes what a node's attributes say, under the names that writers give them. */
    Hdf5Column describedBy(Node node) {
        return new Hdf5Column(
                column.described(
                        Hdf5File.text(node, "unit", "units", "Unit", "Units")
                                .filter(unit -> !unit.matches("(?i)none|-+"))
                                .orElse(column.unit()),
                        Hdf5File.text(node, "ucd", "UCD").orElse(column.ucd()),
                        Hdf5File.text(node, "description", "Description").orElse(column.description())),
                value);
    }

    Hdf5Column missingWhere(LongPredicate isMissing) {
        return new Hdf5Column(column, row -> isMissing.test(row) ? null : at(row));
    }

    /** Returns a column of this type, whose values are made from those here that are not missing. */
    Hdf5Column converted(DataType type, Function<Object, @Nullable Object> convert) {
        return new Hdf5Column(Column.of(name(), type), row -> {
            Object stored = at(row);
            return stored == null ? null : convert.apply(stored);
        });
    }

    /** Takes the numbers here, which are negative where a value is missing, as rows of another column. */
    Hdf5Column lookedUpIn(Hdf5Column values, long count) {
        List<@Nullable Object> known = new ArrayList<>();
        LongStream.range(0, count).forEach(row -> known.add(values.at(row)));
        return converted(
                values.column.type(),
                code -> ((Number) code).intValue() < 0 ? null : known.get(((Number) code).intValue()));
    }

    /** Returns timestamps if numpy's name for the type is such as {@code datetime64[ns]}, and otherwise this column. */
    Hdf5Column asNumpy(String dtype) {
        if (!dtype.startsWith("datetime64") || column.type() != DataType.LONG) {
            return this;
        }
        ChronoUnit tick = TICKS.getOrDefault(dtype.replaceFirst("datetime64(\\[\\w+)?.*", "$1]"), ChronoUnit.NANOS);
        return converted(
                DataType.TIMESTAMP, ticks -> ticks.equals(Long.MIN_VALUE) ? null : EPOCH.plus((Long) ticks, tick));
    }
}
