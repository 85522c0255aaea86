package org.gaiasel.formats.table.votable;

import java.util.List;
import org.gaiasel.common.table.Column;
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

    Tabledata(XmlCursor xml, List<VotableField> fields) {
        this.xml = xml;
        this.fields = fields;
        this.cells = new String[fields.size()];
    }

    @Override
    public List<Column> columns() {
        return fields.stream().map(VotableField::column).toList();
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
        try {
            return fields.get(column).parse(cells[column]);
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
