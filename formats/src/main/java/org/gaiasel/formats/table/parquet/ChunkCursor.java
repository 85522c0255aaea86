package org.gaiasel.formats.table.parquet;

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
        long size = 0;
        do {
            boolean isElement = reader.getCurrentDefinitionLevel() >= leaf.listLevel();
            Object element = scalar();
            if (isElement) {
                elements.add(element);
            }
            size += element instanceof String text
                    ? text.length() + 1
                    : element instanceof byte[] bytes ? bytes.length + 1 : Long.BYTES;
            if (size > ReadLimits.ROW_BYTES) {
                throw new BadValue(ReadLimits.ROW_TOO_LARGE);
            }
        } while (entriesLeft > 0 && reader.getCurrentRepetitionLevel() > 0);
        return level < leaf.outerLevel() - 1
                ? null
                : ArrayLiterals.list(elements, leaf.column().type());
    }
}
