package org.gaiasel.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import org.gaiasel.common.Bytes;
import org.jspecify.annotations.Nullable;

/** Comma-separated lines, quoted as RFC 4180 says. A missing value is nothing, and an empty text is two quotes. */
final class CsvLines {
    private final Bytes buffer = new Bytes();
    private final OutputStream out;

    CsvLines(OutputStream out) {
        this.out = out;
    }

    void write(@Nullable String[] fields) throws IOException {
        for (int i = 0; i < fields.length; i++) {
            begin(i);
            // A lone missing value would be a blank line, which readers skip.
            put(i, fields.length == 1 && fields[0] == null ? "" : fields[i]);
        }
        endLine();
    }

    /** Starts a field, and returns where to put its bytes if they need no quotes. */
    Bytes begin(int field) {
        if (field > 0) {
            buffer.putByte(',');
        }
        return buffer;
    }

    void put(int field, @Nullable String text) {
        if (text != null) {
            buffer.putUtf8(needsQuotes(field, text) ? '"' + text.replace("\"", "\"\"") + '"' : text);
        }
    }

    void endLine() throws IOException {
        buffer.putByte('\n');
        buffer.drainIfWorthwhile(out);
    }

    void flush() throws IOException {
        buffer.drain(out);
        out.flush();
    }

    /** Many readers also trim what is not quoted, and skip a line that starts with #. */
    private static boolean needsQuotes(int field, String text) {
        if (text.isEmpty() || text.charAt(0) <= ' ' || text.charAt(text.length() - 1) <= ' ') {
            return true;
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c <= ',' && (c == ',' || c == '"' || c == '\n' || c == '\r')) {
                return true;
            }
        }
        return field == 0 && text.charAt(0) == '#';
    }
}
