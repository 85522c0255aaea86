package org.gaiasel.formats.map;

import java.util.Map;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.input.Input;

/** The first table of a FITS file, with the keywords of its header. */
record FitsMapTable(TableFile table, @Override Map<String, String> keywords) implements MapTable {
    static final String MAGIC = "SIMPLE  =";

    static FitsMapTable open(Input input) {
        TableFile table = TableFile.of(input);
        try (Rows rows = table.rows()) {
            return new FitsMapTable(table, rows.keywords());
        }
    }

    @Override
    public Rows rows() {
        return table.rows();
    }
}
