package org.gaiasel.formats.table.hdf5;

import static java.util.Objects.requireNonNull;

import io.jhdf.api.Dataset;
import io.jhdf.object.datatype.ArrayDataType;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.formats.table.value.ArrayLiterals;
import org.gaiasel.formats.table.value.BadValue;
import org.jspecify.annotations.Nullable;

/** Makes columns of datasets: one for each field of a record, and an array of whatever lies along further axes. */
record DatasetColumns(Hdf5File file, Input input) {
    /** Which fields hold several columns side by side, and their names. Any other has an empty list. */
    interface Spread {
        List<String> namesIn(String field);
    }

    static long rows(Dataset dataset) {
        return dataset.getDimensionsAsLong()[0];
    }

    List<Hdf5Column> of(Dataset dataset) {
        return of(dataset, field -> List.of());
    }

    List<Hdf5Column> of(Dataset dataset, Spread spread) {
        List<Integer> shape = LongStream.of(dataset.getDimensionsAsLong())
                .skip(1)
                .mapToObj(Math::toIntExact)
                .toList();
        Field whole = new Field(new RowBlocks(file, dataset), dataset.isCompound() ? "" : dataset.getName(), 0, shape);
        return columns(whole, dataset.getDataType(), spread);
    }

    /** Returns the values of a dataset that is known to be one column. */
    Hdf5Column only(@Nullable Dataset dataset) {
        List<Hdf5Column> columns = dataset == null ? List.of() : of(dataset);
        if (columns.size() != 1) {
            throw new BadValue("a dataset that its layout needs is missing, or is not one column");
        }
        return columns.get(0);
    }

    List<String> texts(@Nullable Dataset dataset) {
        Hdf5Column column = only(dataset);
        return LongStream.range(0, Math.min(rows(requireNonNull(dataset)), 20L * ReadLimits.COLUMNS))
                .mapToObj(row -> Objects.toString(column.at(row), ""))
                .toList();
    }

    void warnOfUnread(String columns) {
        input.warn("it is read without " + columns + ", whose values are neither numbers nor plain text");
    }

    private record Field(RowBlocks blocks, String name, int offset, List<Integer> shape) {
        @Nullable
        Object read(Element element, long row, int skipped) {
            return element.decode().at(blocks, blocks.seek(row) + offset + skipped);
        }
    }

    private List<Hdf5Column> columns(Field field, io.jhdf.object.datatype.DataType stored, Spread spread) {
        List<Hdf5Column> columns = new ArrayList<>();
        if (stored instanceof CompoundDataType record && field.shape.isEmpty()) {
            for (CompoundDataMember member : record.getMembers()) {
                String name = (field.name.isEmpty() ? "" : field.name + ".") + member.getName();
                List<Integer> shape = IntStream.of(Objects.requireNonNullElse(member.getDimensionSize(), new int[0]))
                        .boxed()
                        .toList();
                columns.addAll(columns(
                        new Field(field.blocks, name, field.offset + member.getOffset(), shape),
                        member.getDataType(),
                        spread));
            }
            return columns;
        }
        if (stored instanceof ArrayDataType array) {
            List<Integer> shape = Stream.concat(
                            field.shape.stream(),
                            IntStream.of(array.getArrayTypeDimensions()).boxed())
                    .toList();
            return columns(new Field(field.blocks, field.name, field.offset, shape), array.getBaseType(), spread);
        }
        List<String> names = spread.namesIn(field.name);
        int count = field.shape.stream().reduce(1, Math::multiplyExact);
        Optional<Element> element = Element.of(stored);
        if (element.isEmpty()) {
            warnOfUnread(names.isEmpty() ? field.name : String.join(", ", names));
        } else if (names.isEmpty() && count != 1) {
            columns.add(array(field, element.get(), count, stored.getSize()));
        } else if (!names.isEmpty() && names.size() != count) {
            throw new BadValue("%s has %d names for its %d columns".formatted(field.name, names.size(), count));
        } else {
            for (int i = 0; i < count; i++) {
                int skipped = i * stored.getSize();
                Column column = Column.of(
                        names.isEmpty() ? field.name : names.get(i),
                        element.get().type());
                columns.add(new Hdf5Column(column, row -> field.read(element.get(), row, skipped)));
            }
        }
        return columns;
    }

    private static Hdf5Column array(Field field, Element element, int count, int size) {
        if (count > ReadLimits.ROW_BYTES) {
            throw new BadValue(ReadLimits.ROW_TOO_LARGE);
        }
        DataType type = ArrayLiterals.listOf(element.type());
        // In numpy the last axis varies fastest, and in VOTable the first.
        String arraysize = field.shape.stream()
                .map(String::valueOf)
                .reduce((slower, faster) -> faster + "x" + slower)
                .orElseThrow();
        return new Hdf5Column(
                Column.of(field.name, type).shaped(type.isArray() && count > 0 ? arraysize : "*", null), row -> {
                    List<@Nullable Object> elements = new ArrayList<>(count);
                    for (int i = 0; i < count; i++) {
                        elements.add(field.read(element, row, i * size));
                    }
                    return ArrayLiterals.list(elements, type);
                });
    }
}
