package org.gaiasel.formats.table.text;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.gaiasel.formats.table.input.OpenTable.Unusual;

/**
 * Splits ASCII lines eight bytes at a time, and finds where a field lies only when it is asked for. Whatever {@link
 * Lines} might read in another way is {@link Unusual}.
 */
final class ByteLines {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = ONES << 7;
    private static final long LOW_BITS = ~HIGH_BITS;
    private static final int CAPACITY = 1 << 18;
    private static final int MOST_WORDS = 1 << 14;

    private final InputStream in;
    private final byte separator;
    private final byte[] bytes = new byte[CAPACITY + 2 * Long.BYTES];

    // For each word of the current line: where it starts, which bytes are separators, and how many come before it.
    private final int[] wordStarts = new int[MOST_WORDS];
    private final long[] wordSeparators = new long[MOST_WORDS];
    private final int[] separatorsBefore = new int[MOST_WORDS];
    private int words;
    private int separators;

    private long discarded;
    private int filled;
    private int wholeLinesEnd;
    private int start;
    private int end;
    private int next;

    ByteLines(InputStream in, char separator) {
        this.in = in;
        this.separator = (byte) separator;
    }

    /** How many bytes of the stream come before the next line. */
    long position() {
        return discarded + next;
    }

    /** Passes over a line, whatever its encoding and its quotes. */
    void skip() throws IOException {
        if (next < wholeLinesEnd || fill()) {
            for (; bytes[next] != '\n'; next++) {
                if (bytes[next] == 0 || (bytes[next] == '\r' && bytes[next + 1] != '\n')) {
                    throw new Unusual();
                }
            }
            next++;
        }
    }

    /** Splits the next line, or returns false if there is none. */
    boolean next() throws IOException {
        if (next == wholeLinesEnd && !fill()) {
            return false;
        }
        start = next;
        words = 0;
        separators = 0;
        int at = start;
        while (true) {
            at = scan(at);
            switch (bytes[at]) {
                case '\n', '\r' -> {
                    end = at;
                    next = bytes[at] == '\n' ? at + 1 : at + 2;
                    require(bytes[next - 1] == '\n');
                    return true;
                }
                case '"' -> at = afterQuoted(at);
                case ' ', '\t', '!' -> at++;
                default -> throw new Unusual();
            }
        }
    }

    /** Notes the separators up to the next byte that is below '#' or beyond ASCII, and returns its place. */
    private int scan(int from) {
        long pattern = separator * ONES;
        int count = separators;
        for (int at = from, word = words; word < MOST_WORDS; at += Long.BYTES, word++) {
            long eight = (long) WORDS.get(bytes, at);
            long difference = eight ^ pattern;
            long found = ~(((difference & LOW_BITS) + LOW_BITS) | difference) & HIGH_BITS;
            long stops = (~((eight & LOW_BITS) + (0x80 - '#') * ONES) | eight) & HIGH_BITS & ~found;
            found &= (stops - 1) & ~stops;
            wordStarts[word] = at;
            wordSeparators[word] = found;
            separatorsBefore[word] = count;
            count += Long.bitCount(found);
            if (stops != 0) {
                words = word + 1;
                separators = count;
                return at + Long.numberOfTrailingZeros(stops) / Byte.SIZE;
            }
        }
        throw new Unusual();
    }

    private int afterQuoted(int quote) {
        require(quote == start || bytes[quote - 1] == separator || bytes[quote - 1] == '"');
        int at = quote + 1;
        for (; bytes[at] != '"'; at++) {
            require(bytes[at] >= ' ');
        }
        byte after = bytes[at + 1];
        require(after == separator || after == '"' || after == '\n' || after == '\r');
        return at + 1;
    }

    /** Reads until there is a whole line. The last line gets the end that it may lack. */
    private boolean fill() throws IOException {
        System.arraycopy(bytes, next, bytes, 0, filled - next);
        discarded += next;
        filled -= next;
        next = 0;
        filled += in.readNBytes(bytes, filled, CAPACITY - filled);
        if (filled > 0 && filled < CAPACITY && bytes[filled - 1] != '\n') {
            bytes[filled++] = '\n';
        }
        wholeLinesEnd = filled;
        while (wholeLinesEnd > 0 && bytes[wholeLinesEnd - 1] != '\n') {
            wholeLinesEnd--;
        }
        require(wholeLinesEnd > 0 || filled == 0);
        return filled > 0;
    }

    /** The buffer into which {@link #start} and {@link #end} point, until the next line is read. */
    byte[] bytes() {
        return bytes;
    }

    int fields() {
        return separators + 1;
    }

    boolean hasOnlySeparators() {
        return end - start == separators;
    }

    /** Whether a field ends at this place, which must be in the line and outside quotes. */
    boolean endsField(int at) {
        return bytes[at] == separator || at == end;
    }

    int start(int field) {
        return field == 0 ? start : end(field - 1) + 1;
    }

    int end(int field) {
        if (field == separators) {
            return end;
        }
        int low = 0;
        for (int span = words; span > 1; span -= span / 2) {
            low = separatorsBefore[low + span / 2] <= field ? low + span / 2 : low;
        }
        long found = wordSeparators[low];
        for (int passed = separatorsBefore[low]; passed < field; passed++) {
            found &= found - 1;
        }
        return wordStarts[low] + Long.numberOfTrailingZeros(found) / Byte.SIZE;
    }

    static void require(boolean isUsual) {
        if (!isUsual) {
            throw new Unusual();
        }
    }
}
