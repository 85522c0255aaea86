package org.gaiasel.db.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.SQLException;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/**
 * A {@code COPY ... FROM STDIN (FORMAT binary)} in progress. The server stores one buffer while the next is filled.
 * Closing it before {@link #end} stores nothing, and leaves the connection fit to be rolled back and used again.
 */
public final class CopyStream implements AutoCloseable {
    private static final byte[] SIGNATURE = "PGCOPY\n\377\r\n\0".getBytes(ISO_8859_1);
    private static final short TRAILER = -1;

    private final CopyIn copy;
    private ByteBuffer buffer = ByteBuffer.allocate(1 << 16);

    public CopyStream(Connection connection, String statement) throws SQLException {
        this.copy = connection.unwrap(PGConnection.class).getCopyAPI().copyIn(statement);
        // No flags, and no header extension.
        buffer.put(SIGNATURE).putInt(0).putInt(0);
    }

    /** Returns the buffer to write to, with room for this many bytes. It is good until the next call. */
    public ByteBuffer room(int bytes) throws SQLException {
        if (buffer.remaining() < bytes) {
            send();
            if (buffer.capacity() < bytes) {
                buffer = ByteBuffer.allocate(bytes);
            }
        }
        return buffer;
    }

    /** Returns how many rows were stored. */
    public long end() throws SQLException {
        room(Short.BYTES).putShort(TRAILER);
        send();
        return copy.endCopy();
    }

    private void send() throws SQLException {
        copy.writeToCopy(buffer.array(), 0, buffer.position());
        buffer.clear();
    }

    @Override
    public void close() throws SQLException {
        if (copy.isActive()) {
            copy.cancelCopy();
        }
    }
}
