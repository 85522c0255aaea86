package org.gaiasel.formats.map;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Map;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.input.Input;
import org.jspecify.annotations.Nullable;

/**
 * CSV, ECSV or VOTable, or numbers under no header.
 *
 * @param table null if the file has no header
 */
record TextMapTable(
        Input input, @Nullable TableFile table, @Override Map<String, String> keywords) implements MapTable {
    static TextMapTable open(Input input) throws IOException {
        if (NumberLines.begin(input)) {
            return new TextMapTable(input, null, Map.of());
        }
        TableFile table = TableFile.of(input);
        try (Rows rows = table.guessedRows()) {
            return new TextMapTable(input, table, rows.keywords());
        }
    }

    @Override
    public Rows rows() throws IOException {
        return table == null ? NumberLines.open(input) : table.rows();
    }

    @Override
    public boolean endsInMidLine() throws IOException {
        if (input.isCompressed()) {
            return false; // gzip notices by itself that it was cut off
        }
        try (InputStream in = Files.newInputStream(input.path())) {
            in.skipNBytes(input.size() - 1);
            return "0123456789.,;\t".indexOf(in.read()) >= 0;
        }
    }
}
