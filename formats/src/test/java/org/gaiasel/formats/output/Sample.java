package org.gaiasel.formats.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;

/** A small table in memory. */
record Sample(List<Column> columns, List<Object[]> rows) {
    static final String AWKWARD = "<a href=\"x\">'&amp;' \\n, ]]> #1";

    /** Every type: a row of ordinary values, one of missing values and one of extremes. */
    static final Sample EVERY_TYPE = new Sample(
            List.of(
                    Column.of("flag", DataType.BOOLEAN),
                    Column.of("short", DataType.SHORT),
                    Column.of("int", DataType.INT),
                    Column.of("source_id", DataType.LONG),
                    Column.of("g", DataType.FLOAT).described("mag", "phot.mag", AWKWARD.repeat(4)),
                    Column.of("double", DataType.DOUBLE),
                    Column.of("text", DataType.TEXT),
                    Column.of("unicode", DataType.UNICODE_TEXT),
                    Column.of("code", DataType.TEXT).shaped("4", null),
                    Column.of("time", DataType.TIMESTAMP),
                    Column.of("bytes", DataType.BYTES),
                    Column.of("flags", DataType.BOOLEAN_ARRAY),
                    Column.of("shorts", DataType.SHORT_ARRAY),
                    Column.of("ints", DataType.INT_ARRAY).shaped("3x2", null),
                    Column.of("longs", DataType.LONG_ARRAY),
                    Column.of("floats", DataType.FLOAT_ARRAY),
                    Column.of("point", DataType.DOUBLE_ARRAY).shaped("2", "point"),
                    Column.of("row", DataType.INT)),
            List.of(
                    new Object[] {
                        true,
                        (short) 7,
                        8,
                        4295806720123456789L,
                        20.1f,
                        0.1,
                        AWKWARD,
                        "ω Cen",
                        "ab",
                        LocalDateTime.of(2016, 1, 1, 12, 0),
                        new byte[] {1, (byte) 255},
                        new boolean[] {true, false},
                        new short[] {1, 2, 3},
                        new int[] {1, 2, 3, 4, 5, 6},
                        new long[] {4295806720123456789L},
                        new float[] {1.5f, Float.NaN},
                        new double[] {310.5, -27.5},
                        0
                    },
                    IntStream.range(0, 18).mapToObj(i -> i == 17 ? 1 : null).toArray(),
                    new Object[] {
                        false,
                        Short.MIN_VALUE,
                        Integer.MIN_VALUE,
                        Long.MIN_VALUE,
                        Float.NEGATIVE_INFINITY,
                        Double.MIN_VALUE,
                        "x",
                        "星",
                        "abcd",
                        LocalDateTime.of(1999, 12, 31, 23, 59, 59, 123456000),
                        new byte[] {0},
                        new boolean[] {false},
                        new short[] {Short.MAX_VALUE},
                        new int[] {6, 5, 4, 3, 2, Integer.MIN_VALUE},
                        new long[] {Long.MAX_VALUE, -1},
                        new float[] {Float.MAX_VALUE},
                        new double[] {0, 90},
                        2
                    }));

    static Sample of(Column column, Object... values) {
        return new Sample(
                List.of(column),
                Arrays.stream(values).map(value -> new Object[] {value}).toList());
    }

    byte[] as(OutputFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(open(), new Heading("result", AWKWARD, List.of(Info.OK, Info.of("map", "ω\n" + AWKWARD))), out);
        return out.toByteArray();
    }

    Rows open() {
        return new Rows() {
            private int row = -1;

            @Override
            public List<Column> columns() {
                return columns;
            }

            @Override
            public boolean next() {
                return ++row < rows.size();
            }

            @Override
            public Object get(int column) {
                return rows.get(row)[column];
            }

            @Override
            public String location() {
                return "row " + row;
            }

            @Override
            public void close() {}
        };
    }
}
