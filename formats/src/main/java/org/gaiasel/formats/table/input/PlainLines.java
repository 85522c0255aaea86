package org.gaiasel.formats.table.input;

import java.io.IOException;
import java.io.Reader;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** The lines of a text file, unsplit, and none longer than the limit of a row. */
public final class PlainLines implements AutoCloseable {
    private final String name;
    private final Reader text;
    private final char[] buffer = new char[1 << 13];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int filled;
    private long number;
    private boolean followsReturn;

    public PlainLines(Input input) {
        this.name = input.name();
        try {
            this.text = input.text(null);
        } catch (IOException e) {
            throw Input.fault(name, e);
        }
    }

    /** Returns the next line without its end, or null. */
    public @Nullable String next() {
        number++;
        line.setLength(0);
        while (position < filled || fill()) {
            char c = buffer[position++];
            boolean isSecondHalf = followsReturn && c == '\n';
            followsReturn = c == '\r';
            if (c != '\n' && c != '\r') {
                line.append(c);
            } else if (!isSecondHalf) {
                return line.toString();
            }
        }
        return line.isEmpty() ? null : line.toString();
    }

    private boolean fill() {
        if (line.length() > ReadLimits.ROW_BYTES) {
            throw new GaiaselException(location() + ": " + ReadLimits.ROW_TOO_LARGE);
        }
        try {
            position = 0;
            filled = text.read(buffer);
            return filled > 0;
        } catch (IOException e) {
            throw Input.fault(location(), e);
        }
    }

    /** Of the line that was read last, from 1. */
    public long number() {
        return number;
    }

    /** Whether the file stopped in that line, without ending it. */
    public boolean isUnfinished() {
        return filled < 0;
    }

    public String location() {
        return name + " line " + number;
    }

    @Override
    public void close() {
        Input.release(text);
    }
}
