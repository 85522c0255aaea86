package org.gaiasel.formats.table.votable;

import java.util.List;
import java.util.stream.IntStream;
import org.gaiasel.common.Bytes;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.ConvertedRows;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.FitsRecords;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.fits.FitsRows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.value.Literals;
import org.jspecify.annotations.Nullable;

/** FITS rows whose columns a VOTable describes: VOTable's FITS serialization, and TOPCAT's default, fits-plus. */
public final class DescribedFits implements ConvertedRows, FitsRecords {
    private final FitsRows rows;
    private final List<Column> columns;

    DescribedFits(FitsRows rows, List<Column> described) {
        this.rows = rows;
        this.columns = IntStream.range(0, described.size())
                .mapToObj(i -> merged(described.get(i), rows.columns().get(i)))
                .toList();
    }

    /** Adds what a fits-plus file says about its columns, unless another program has since changed the table. */
    public static Rows of(FitsRows rows, Input input) {
        List<Column> described =
                rows.votable().map(text -> Descriptions.in(text, input)).orElse(List.of());
        boolean isCurrent = described.size() == rows.columns().size()
                && IntStream.range(0, described.size())
                        .allMatch(
                                i -> mayBeSame(described.get(i), rows.columns().get(i)));
        return isCurrent ? new DescribedFits(rows, described) : rows;
    }

    /** FITS cuts a long name, and cannot hold all characters. */
    private static boolean mayBeSame(Column described, Column stored) {
        return described.name().startsWith(stored.name()) || !described.name().matches("[ -~]{1,60}");
    }

    private static Column merged(Column described, Column stored) {
        boolean isTimestamp =
                described.type() == DataType.TIMESTAMP && stored.type().isText();
        return isTimestamp ? described : described.typed(stored.type()).shaped(stored.arraysize(), described.xtype());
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
    public boolean isCopyable() {
        return rows.isCopyable();
    }

    @Override
    public long rowCount() {
        return rows.rowCount();
    }

    @Override
    public int rowBytes() {
        return rows.rowBytes();
    }

    @Override
    public List<String> layoutCards(int column) {
        return rows.layoutCards(column);
    }

    @Override
    public void copyRow(Bytes out) {
        rows.copyRow(out);
    }

    @Override
    public @Nullable Object get(int column) {
        Object value = rows.get(column);
        try {
            return value instanceof String text
                    ? Literals.parse(text, columns.get(column).type())
                    : value;
        } catch (BadValue e) {
            throw e.at(this, column);
        }
    }
}
