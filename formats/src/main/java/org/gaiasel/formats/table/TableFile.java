package org.gaiasel.formats.table;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;

/**
 * A table in a file: any of the {@link Formats}, plain, gzipped or zipped, whatever the file is called.
 * Rows are streamed, and nothing that the file refers to is ever opened.
 */
public final class TableFile {
    private final String name;
    private final OpenTable table;

    private TableFile(Input input) {
        this.name = input.name();
        this.table = Formats.detect(input);
    }

    public static TableFile of(Input input) {
        return new TableFile(input);
    }

    public static Rows open(Path path) {
        return open(path, path.toString());
    }

    /** Messages call the file by the name given. */
    public static Rows open(Path path, String displayName) {
        return open(path, displayName, ReadOptions.DEFAULT);
    }

    public static Rows open(Path path, String displayName, ReadOptions options) {
        return of(new Input(path, displayName, options)).rows();
    }

    /** A CSV file is first read to its end, to learn the types of its columns. */
    public Rows rows() {
        table.survey();
        return guessedRows();
    }

    /** The quick way to a few columns, for a caller that can start again with {@link #rows}: see {@link OpenTable#parts}. */
    public List<OpenTable.Part> parts(long bytes) {
        return table.parts(bytes).stream()
                .<OpenTable.Part>map(part -> () -> MaskedRows.of(part.open()))
                .toList();
    }

    /** Saves that pass, for a caller that can start again with {@link #rows} after a {@link OpenTable.WrongGuess}. */
    public Rows guessedRows() {
        Rows rows = table.open();
        Set<String> names = new HashSet<>();
        for (Column column : rows.columns()) {
            if (!names.add(column.name())) {
                rows.close();
                throw new GaiaselException(name + " has two columns called " + column.name() + "; rename one");
            }
        }
        return MaskedRows.of(rows);
    }
}
