package org.gaiasel.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.gaiasel.common.table.FitsRecords;
import org.gaiasel.common.table.Rows;
import org.gaiasel.common.table.TextFields;

/**
 * Writes a table with more columns, and copies those that it had as they are stored. The values are the same as from
 * {@link OutputFormat#write}, which takes several times as long.
 */
public interface Appender {
    static boolean writes(OutputFormat format) {
        return format == OutputFormat.CSV || format == OutputFormat.FITS;
    }

    /** Returns nothing unless these rows can be copied into this format. */
    static Optional<Appender> of(Rows source, OutputFormat format) {
        if (format == OutputFormat.CSV && source instanceof TextFields text) {
            return Optional.of(new CsvAppender(text));
        }
        return format == OutputFormat.FITS && source instanceof FitsRecords records && records.isCopyable()
                ? Optional.of(new FitsAppender(records))
                : Optional.empty();
    }

    /**
     * Writes rows that move with the source's, and have its columns and then columns of doubles. Closes nothing.
     *
     * @param hasEveryRow false if they may skip rows of the source
     */
    void write(Rows extended, boolean hasEveryRow, Heading heading, OutputStream out) throws IOException;
}
