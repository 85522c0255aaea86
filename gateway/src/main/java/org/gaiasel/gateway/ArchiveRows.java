package org.gaiasel.gateway;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaiasel.adql.typed.Output;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.ConvertedRows;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.remote.ArchiveFault;
import org.jspecify.annotations.Nullable;

/** An archive's answer, in the types that its columns have in the query. They are matched by their places. */
final class ArchiveRows implements ConvertedRows {
    private final Rows rows;
    private final String archive;
    private final List<Column> columns;
    private final DataType[] types;

    ArchiveRows(Rows rows, List<Optional<Column>> wanted, String archive) {
        this.rows = rows;
        this.archive = archive;
        List<Column> given = rows.columns();
        if (given.size() != wanted.size()) {
            throw fault("gave %d columns where %d were asked for".formatted(given.size(), wanted.size()));
        }
        this.columns = IntStream.range(0, given.size())
                .mapToObj(i -> wanted.get(i)
                        .map(column -> fitted(column, given.get(i)))
                        .orElse(given.get(i))
                        .named(Output.sqlName(i)))
                .toList();
        this.types = columns.stream().map(Column::type).toArray(DataType[]::new);
    }

    /** Archives type a computed value as they please, and some have no truth values. */
    private static Column fitted(Column wanted, Column given) {
        DataType from = given.type();
        boolean converts = from == wanted.type()
                || ((wanted.type().isNumber() || wanted.type() == DataType.BOOLEAN)
                        && (from.isNumber() || from.isText()))
                || (wanted.type() == DataType.UNICODE_TEXT && from.isText());
        return !converts ? given : given.coordinateSystem() == null ? wanted : wanted.in(given.coordinateSystem());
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
        Object value = rows.get(column);
        return value == null || types[column].valueClass().isInstance(value) ? value : converted(value, types[column]);
    }

    private Object converted(Object value, DataType type) {
        String text = value.toString().strip();
        try {
            return switch (type) {
                case BOOLEAN -> truth(text);
                case DOUBLE -> value instanceof Number number ? number.doubleValue() : Double.parseDouble(text);
                case FLOAT -> value instanceof Number number ? number.floatValue() : Float.parseFloat(text);
                case LONG -> whole(value).longValueExact();
                case INT -> whole(value).intValueExact();
                default -> whole(value).shortValueExact();
            };
        } catch (ArithmeticException | NumberFormatException e) {
            throw fault("gave %.40s where a value of type %s belongs, and it may have been rounded"
                    .formatted(text, type.sqlName()));
        }
    }

    private static boolean truth(String text) {
        if (!text.matches("(?i)[01tf]|true|false")) {
            throw new NumberFormatException();
        }
        return text.matches("(?i)[1t]|true");
    }

    /** Beyond its digits a float stands for many integers. */
    private static BigDecimal whole(Object value) {
        if ((value instanceof Double wide && Math.abs(wide) >= 0x1p53)
                || (value instanceof Float narrow && Math.abs(narrow) >= 0x1p24)) {
            throw new ArithmeticException();
        }
        return new BigDecimal(value.toString().strip());
    }

    private ArchiveFault fault(String what) {
        return new ArchiveFault(ArchiveFault.Kind.REFUSED, "the archive " + archive + " " + what);
    }
}
