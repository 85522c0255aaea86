package org.gaiasel.db.internal.maps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.SQLException;
import java.util.function.IntToDoubleFunction;
import org.gaiasel.db.internal.CopyStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.postgresql.core.Oid;

/** Rows written to a {@code COPY ... FROM STDIN (FORMAT binary)}. */
record BinaryCopy(CopyStream stream) implements Copy {
    static void run(Handle handle, String statement, Copy.Content content) {
        try (CopyStream stream = new CopyStream(handle.getConnection(), statement)) {
            content.writeTo(new BinaryCopy(stream));
            stream.end();
        } catch (SQLException e) {
            throw new UnableToExecuteStatementException(e, null);
        }
    }

    @Override
    public BinaryCopy row(int columns) throws SQLException {
        stream.room(2).putShort((short) columns);
        return this;
    }

    @Override
    public BinaryCopy nothing() throws SQLException {
        stream.room(4).putInt(-1);
        return this;
    }

    @Override
    public BinaryCopy integer(int value) throws SQLException {
        stream.room(8).putInt(4).putInt(value);
        return this;
    }

    @Override
    public BinaryCopy bigint(long value) throws SQLException {
        stream.room(12).putInt(8).putLong(value);
        return this;
    }

    @Override
    public BinaryCopy number(double value) throws SQLException {
        stream.room(12).putInt(8).putDouble(value);
        return this;
    }

    @Override
    public BinaryCopy text(String value) throws SQLException {
        byte[] bytes = value.getBytes(UTF_8);
        stream.room(4 + bytes.length).putInt(bytes.length).put(bytes);
        return this;
    }

    @Override
    public BinaryCopy numbers(int length, IntToDoubleFunction element) throws SQLException {
        stream.room(24)
                .putInt(20 + 12 * length)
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
}
