package org.gaiasel.formats.table.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Text that is made piece by piece, as the bytes of a file. A byte-order mark says that they are UTF-8. */
public abstract class TextStream extends InputStream {
    private ByteBuffer piece = UTF_8.encode("\uFEFF");
    private boolean isAtEnd;

    /** Returns null at the end. */
    protected abstract @Nullable String nextPiece();

    @Override
    public int read() {
        return hasMore() ? Byte.toUnsignedInt(piece.get()) : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) {
        int count = 0;
        while (count < length && hasMore()) {
            int part = Math.min(length - count, piece.remaining());
            piece.get(bytes, offset + count, part);
            count += part;
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    private boolean hasMore() {
        while (!isAtEnd && !piece.hasRemaining()) {
            String text = nextPiece();
            isAtEnd = text == null;
            piece = text == null ? piece : ByteBuffer.wrap(text.getBytes(UTF_8));
        }
        return !isAtEnd;
    }
}
