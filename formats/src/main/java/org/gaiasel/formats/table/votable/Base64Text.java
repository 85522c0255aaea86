package org.gaiasel.formats.table.votable;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Base64;
import org.gaiasel.formats.table.input.XmlCursor;

/** The bytes of a STREAM element. The JDK's MIME decoder would pass over a damaged character in silence. */
final class Base64Text extends InputStream {
    private static final int GROUP = 4;

    private final XmlCursor xml;
    private final ByteBuffer letters = ByteBuffer.allocate(GROUP << 12);
    private CharBuffer text = CharBuffer.allocate(0);
    private ByteBuffer bytes = ByteBuffer.allocate(0);
    private boolean isAtEnd;

    Base64Text(XmlCursor xml) {
        this.xml = xml;
    }

    boolean hasMore() throws IOException {
        while (!bytes.hasRemaining() && !isAtEnd) {
            gatherLetters();
            try {
                bytes = Base64.getDecoder().decode(letters.flip());
            } catch (IllegalArgumentException e) {
                throw new IOException("the STREAM is not valid base64", e);
            }
        }
        return bytes.hasRemaining();
    }

    /** Stops after padding, since some programs encode each row by itself. */
    private void gatherLetters() {
        letters.clear();
        while (letters.hasRemaining() && !isAtEnd) {
            if (!text.hasRemaining()) {
                CharBuffer more = xml.nextText();
                isAtEnd = more == null;
                text = more == null ? text : more;
                continue;
            }
            char letter = text.get();
            if (letter > ' ') {
                letters.put((byte) Math.min(letter, Byte.MAX_VALUE));
            }
            if (letter == '=' && letters.position() % GROUP == 0) {
                return;
            }
        }
    }

    @Override
    public int read() throws IOException {
        return hasMore() ? Byte.toUnsignedInt(bytes.get()) : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (length > 0 && !hasMore()) {
            return -1;
        }
        int count = Math.min(length, bytes.remaining());
        bytes.get(target, offset, count);
        return count;
    }
}
