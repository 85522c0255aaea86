package org.gaiasel.db.internal.maps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.util.function.IntToDoubleFunction;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.postgresql.core.Oid;

/** Rows written to a {@code COPY ... FROM STDIN (FORMAT binary)}. */
final class BinaryCopy implements Copy {
    private static final byte[] SIGNATURE = "PGCOPY\n\377\r\n\0".getBytes(ISO_8859_1);

    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    private final CopyIn copy;

    private BinaryCopy(CopyIn copy) {
        this.copy = copy;
    }

    static void run(Handle handle, String statement, Copy.Content content) {
        try {
            CopyIn in = handle.getConnection()
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn(statement);
            try {
                BinaryCopy copy = new BinaryCopy(in);
                copy.buffer.put(SIGNATURE).putLong(0);
                content.writeTo(copy);
                copy.row(-1).flush();
                in.endCopy();
            } finally {
                if (in.isActive()) {
                    in.cancelCopy();
                }
            }
        } catch (SQLException e) {
            throw new UnableToExecuteStatementException(e, null);
        }
    }

    @Override
    public BinaryCopy row(int columns) throws SQLException {
        room(2).putShort((short) columns);
        return this;
    }

    @Override
    public BinaryCopy nothing() throws SQLException {
        room(4).putInt(-1);
        return this;
    }

    @Override
    public BinaryCopy integer(int value) throws SQLException {
        room(8).putInt(4).putInt(value);
        return this;
    }

    @Override
    public BinaryCopy bigint(long value) throws SQLException {
        room(12).putInt(8).putLong(value);
        return this;
    }

    @Override
    public BinaryCopy number(double value) throws SQLException {
        room(12).putInt(8).putDouble(value);
        return this;
    }

    @Override
    public BinaryCopy text(String value) throws SQLException {
        byte[] bytes = value.getBytes(UTF_8);
        room(4 + bytes.length).putInt(bytes.length).put(bytes);
        return this;
    }

    @Override
    public BinaryCopy numbers(int length, IntToDoubleFunction element) throws SQLException {
        room(24).putInt(20 + 12 * length)
                .putInt(1)
                .putInt(0)
                .putInt(Oid.FLOAT8)
                .putInt(length)
                .putInt(0);
        for (int i = 0; i < length; i++) {
            number(element.applyAsDouble(i));
        }
        return this;
    }

    private ByteBuffer room(int bytes) throws SQLException {
        if (buffer.remaining() < bytes) {
            flush();
        }
        return buffer;
    }

    private void flush() throws SQLException {
        copy.writeToCopy(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}
