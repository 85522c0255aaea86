package org.gaiasel.formats.table.parquet;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.formats.table.value.ArrayLiterals;
import org.gaiasel.formats.table.value.BadValue;
import org.jspecify.annotations.Nullable;

/** One column of one row group, read forwards. */
final class ChunkCursor {
    private final Leaf leaf;
    private final ColumnReader reader;
    private long entriesLeft;
    private long row = -1;
    private @Nullable Object value;

    ChunkCursor(Leaf leaf, Pages pages) {
        this.leaf = leaf;
        this.reader = new ColumnReaderImpl(leaf.descriptor(), pages, new PrimitiveConverter() {}, null);
        this.entriesLeft = pages.getTotalValueCount();
    }

    /** Rows are counted from 0 in the group. */
    @Nullable
    Object at(long wanted) {
        for (; row < wanted; row++) {
            value = leaf.listLevel() == 0 ? scalar() : list();
        }
        return value;
    }

    private @Nullable Object scalar() {
        if (entriesLeft-- == 0) {
            throw new BadValue("it has fewer values than there are rows, so the file is damaged");
        }
        boolean isPresent =
                reader.getCurrentDefinitionLevel() == leaf.descriptor().getMaxDefinitionLevel();
        Object entry = isPresent ? leaf.decoding().value().apply(reader) : null;
        reader.consume();
        return "".equals(entry) || (entry instanceof Number number && Double.isNaN(number.doubleValue()))
                ? null
                : entry;
    }

    private @Nullable Object list() {
        int level = reader.getCurrentDefinitionLevel();
        List<@Nullable Object> elements = new ArrayList<>();
        do {
            elements.add(scalar());
            if (elements.size() > ReadLimits.ROW_BYTES / Long.BYTES) {
                throw new BadValue(ReadLimits.ROW_TOO_LARGE);
            }
        } while (entriesLeft > 0 && reader.getCurrentRepetitionLevel() > 0);
        if (level < leaf.listLevel() - 1) {
            return null;
        }
        int length = level < leaf.listLevel() ? 0 : elements.size();
        Object array = Array.newInstance(leaf.column().type().valueClass().getComponentType(), length);
        for (int i = 0; i < length; i++) {
            ArrayLiterals.set(array, i, elements.get(i));
        }
        return array;
    }
}
