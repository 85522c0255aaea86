package org.gaiasel.formats.table;

import java.lang.reflect.Array;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.ConvertedRows;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.value.ArrayLiterals;
import org.jspecify.annotations.Nullable;

/**
 * Rows in which a boolean column {@code x.mask} says where {@code x} is missing, as astropy writes a masked column in
 * any format. The mask is applied and leaves the table.
 */
final class MaskedRows implements ConvertedRows {
    private static final String SUFFIX = ".mask";

    private final Rows rows;
    private final int[] shown;
    private final int[] masks;
    private final List<Column> columns;

    private MaskedRows(Rows rows, int[] shown, int[] masks) {
        this.rows = rows;
        this.shown = shown;
        this.masks = masks;
        this.columns = IntStream.of(shown).mapToObj(rows.columns()::get).toList();
    }

    /** Returns the rows themselves if they have no mask. */
    static Rows of(Rows rows) {
        List<Column> columns = rows.columns();
        List<String> names = columns.stream().map(Column::name).toList();
        if (names.stream().noneMatch(name -> name.endsWith(SUFFIX))) {
            return rows;
        }
        int[] masks = new int[columns.size()];
        BitSet applied = new BitSet();
        for (int i = 0; i < masks.length; i++) {
            // The two halves of a time's Julian date share a mask.
            int mask = names.indexOf(names.get(i) + SUFFIX);
            mask = mask >= 0 ? mask : names.indexOf(names.get(i).replaceFirst("\\.(data|jd[12])$", "") + SUFFIX);
            masks[i] = mask >= 0 && isMaskOf(columns.get(i), columns.get(mask)) ? mask : -1;
            if (masks[i] >= 0 && (columns.get(mask).type() == DataType.BOOLEAN || holdsFloats(columns.get(i)))) {
                applied.set(mask);
            }
        }
        return new MaskedRows(
                rows,
                IntStream.range(0, masks.length).filter(i -> !applied.get(i)).toArray(),
                masks);
    }

    private static boolean isMaskOf(Column data, Column mask) {
        return mask.type() == (data.type().isArray() ? DataType.BOOLEAN_ARRAY : DataType.BOOLEAN);
    }

    /** No other array can lack an element, so any other keeps its mask beside it. */
    private static boolean holdsFloats(Column array) {
        return array.type() == DataType.FLOAT_ARRAY || array.type() == DataType.DOUBLE_ARRAY;
    }

    @Override
    public Rows rows() {
        return rows;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public @Nullable Object get(int column) {
        int stored = shown[column];
        Object mask = masks[stored] < 0 ? null : rows.get(masks[stored]);
        if (Boolean.TRUE.equals(mask)) {
            return null;
        }
        Object value = rows.get(stored);
        if (value != null && mask instanceof boolean[] hidden && holdsFloats(columns.get(column))) {
            for (int i = 0; i < Math.min(hidden.length, Array.getLength(value)); i++) {
                if (hidden[i]) {
                    ArrayLiterals.set(value, i, null);
                }
            }
        }
        return value;
    }
}
