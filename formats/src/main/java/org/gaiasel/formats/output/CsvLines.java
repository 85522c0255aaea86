package org.gaiasel.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Comma-separated lines, quoted as RFC 4180 says. A missing value is nothing, and an empty text is two quotes. */
final class CsvLines {
    /** Many readers trim what is not quoted. */
    private static final QuoteStrategy EMPTY_OR_PADDED = new QuoteStrategy() {
        @Override
        public boolean quoteEmpty(int line, int field) {
            return true;
        }

        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.charAt(0) <= ' ' || value.charAt(value.length() - 1) <= ' ';
        }
    };

    private final CsvWriter csv;

    CsvLines(OutputStream out) {
        csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(EMPTY_OR_PADDED)
                .bufferSize(1 << 16)
                .build(out, UTF_8);
    }

    void write(@Nullable String[] fields) throws IOException {
        try {
            // A lone missing value would be a blank line, which readers skip.
            csv.writeRecord(fields.length == 1 && fields[0] == null ? new String[] {""} : fields);
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    void flush() throws IOException {
        csv.flush();
    }
}
