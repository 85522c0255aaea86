package org.gaiasel.formats.table.votable;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.formats.table.input.XmlCursor;
import org.gaiasel.formats.table.value.BadValue;
import org.jspecify.annotations.Nullable;

/** The TABLEDATA serialization. */
final class Tabledata implements Rows {
    private final XmlCursor xml;
    private final List<VotableField> fields;
    private final String[] cells;
    private final List<Optional<ArrayGaps>> gaps;
    private final BitSet widened = new BitSet();

    Tabledata(XmlCursor xml, List<VotableField> fields) {
        this.xml = xml;
        this.fields = fields;
        this.gaps = fields.stream().map(VotableField::gaps).toList();
        this.cells = new String[fields.size()];
    }

    @Override
    public List<Column> columns() {
        return IntStream.range(0, fields.size())
                .mapToObj(i -> widened.get(i)
                        ? fields.get(i).column().typed(DataType.DOUBLE_ARRAY)
                        : fields.get(i).column())
                .toList();
    }

    boolean mayHaveGaps() {
        return gaps.stream().anyMatch(Optional::isPresent);
    }

    /** Reads all the rows, and returns the columns that have {@link ArrayGaps} and that doubles can hold. */
    BitSet findGaps() {
        BitSet found = new BitSet();
        BitSet tooLarge = new BitSet();
        while (next()) {
            for (int i = 0; i < cells.length; i++) {
                if (gaps.get(i).isPresent()) {
                    ArrayGaps ofColumn = gaps.get(i).get();
                    Object integers = parse(i, ofColumn.filled(cells[i]));
                    found.set(i, found.get(i) || ofColumn.areSome(cells[i]));
                    tooLarge.set(i, tooLarge.get(i) || (integers != null && !ArrayGaps.fitDoubles(integers)));
                }
            }
        }
        found.andNot(tooLarge);
        return found;
    }

    /** Call it before the first row. */
    void widen(BitSet columns) {
        widened.or(columns);
    }

    @Override
    public boolean next() {
        if (!xml.nextChild()) {
            return false;
        }
        expect("TR");
        int count = 0;
        for (long size = 0; xml.nextChild(); count++) {
            expect("TD");
            if (xml.attribute("encoding") != null && !"none".equals(xml.attribute("encoding"))) {
                throw xml.fault("a TD with an encoding is not read; write the table as BINARY2");
            }
            String cell = xml.text();
            size += cell.length();
            if (size > ReadLimits.ROW_BYTES) {
                throw xml.fault(ReadLimits.ROW_TOO_LARGE);
            }
            if (count < cells.length) {
                cells[count] = cell;
            }
        }
        if (count != cells.length) {
            throw xml.fault("the row has " + count + " cells, but the table has " + cells.length + " columns");
        }
        return true;
    }

    private void expect(String element) {
        if (!xml.name().equals(element)) {
            throw xml.fault("expected a " + element + " element, but found " + xml.name());
        }
    }

    @Override
    public @Nullable Object get(int column) {
        String cell = cells[column];
        ArrayGaps ofColumn = gaps.get(column).orElse(null);
        if (ofColumn != null && ofColumn.areAll(cell)) {
            return null;
        }
        if (ofColumn == null || !widened.get(column)) {
            return parse(column, cell);
        }
        try {
            return ofColumn.widened(Objects.requireNonNull(parse(column, ofColumn.filled(cell))), cell);
        } catch (BadValue e) {
            throw e.at(this, column);
        }
    }

    private @Nullable Object parse(int column, String cell) {
        try {
            return fields.get(column).parse(cell);
        } catch (BadValue e) {
            throw e.at(this, column);
        }
    }

    @Override
    public String location() {
        return xml.location();
    }

    @Override
    public void close() {}
}
