package org.gaiasel.tap.query;

import static java.util.stream.Collectors.joining;

import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyOut;

/** The rows of a query, streamed by binary COPY, which unlike a cursor lets PostgreSQL work ahead and in parallel. */
final class ResultRows implements Rows {
    /** So much is read before the answer begins, so that most faults can still be told by the HTTP status. */
    private static final int BYTES_READ_AHEAD = 1 << 20;

    private static final int HEADER_BYTES = 19;
    private static final short END = -1;

    private final List<Column> columns;
    private final DataType[] types;
    private final int[] offsets;
    private final long maxRows;
    private final Cancellation cancellation;
    private final QueryBudget budget;
    private final Queue<byte[]> ahead = new ArrayDeque<>();
    private @Nullable CopyOut copy;
    private ByteBuffer row = ByteBuffer.allocate(0);
    private long count;
    private boolean isCut;

    ResultRows(List<Column> columns, long maxRows, Cancellation cancellation, QueryBudget budget) {
        this.columns = columns;
        this.types = columns.stream().map(Column::type).toArray(DataType[]::new);
        this.offsets = new int[types.length];
        this.maxRows = maxRows;
        this.cancellation = cancellation;
        this.budget = budget;
        this.isCut = maxRows == 0; // DALI 3.4.4
    }

    /** Runs the query, unless no rows are wanted. The offset is an expression for 0. */
    void start(PGConnection connection, String sql, String offset) throws SQLException {
        if (maxRows > 0) {
            copy = connection.getCopyAPI().copyOut(copyStatement(sql, offset));
            int bytes = 0;
            for (byte[] message; bytes < BYTES_READ_AHEAD && (message = receive()) != null; bytes += message.length) {
                ahead.add(message);
            }
        }
    }

    /** The casts make sure of the binary form. One row more than is wanted tells whether any were cut. */
    private String copyStatement(String sql, String offset) {
        String names = IntStream.range(0, types.length).mapToObj(i -> "c" + i).collect(joining(", "));
        String casts = IntStream.range(0, types.length)
                .mapToObj(i -> "c" + i + "::" + types[i].sqlName())
                .collect(joining(", "));
        String limit = maxRows == Long.MAX_VALUE ? "ALL" : String.valueOf(maxRows + 1);
        return "COPY (SELECT %s FROM (%s) AS result (%s) LIMIT %s OFFSET %s) TO STDOUT (FORMAT binary)"
                .formatted(casts, sql, names, limit, offset);
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    /** PostgreSQL sends a message a row, with the header of the whole in the first, and a last one for the end. */
    @Override
    public boolean next() {
        cancellation.check();
        for (byte[] message; (message = ahead.isEmpty() ? receive() : ahead.remove()) != null; ) {
            int at = row.capacity() == 0 ? HEADER_BYTES : 0;
            row = ByteBuffer.wrap(message);
            if (row.getShort(at) == END) {
                continue;
            }
            if (count < maxRows) {
                count++;
                findFields(at + Short.BYTES);
                return true;
            }
            isCut = true;
        }
        return false;
    }

    /** Makes each wanted row that was read ahead the current one for a moment. It must come before {@link #next}. */
    void preview(Runnable look) {
        ByteBuffer before = row;
        int at = HEADER_BYTES;
        long seen = 0;
        for (byte[] message : ahead) {
            row = ByteBuffer.wrap(message);
            if (row.getShort(at) != END && seen++ < maxRows) {
                findFields(at + Short.BYTES);
                look.run();
            }
            at = 0;
        }
        row = before;
    }

    private void findFields(int first) {
        for (int i = 0, field = first; i < offsets.length; field = CopyValues.after(row, field), i++) {
            offsets[i] = field;
        }
    }

    private byte @Nullable [] receive() {
        try {
            byte[] message = copy == null ? null : copy.readFromCopy();
            if (message == null) {
                copy = null;
            }
            return message;
        } catch (SQLException e) {
            throw cancellation.reason().orElseGet(() -> budget.explain(e));
        }
    }

    @Override
    public @Nullable Object get(int column) {
        return CopyValues.read(types[column], row, offsets[column]);
    }

    @Override
    public String location() {
        return "row " + count + " of the result";
    }

    /** Whether rows were left out; known once {@link #next} has returned false. */
    boolean isCut() {
        return isCut;
    }

    /** A COPY cannot be left half way, so if one is still running its connection is given up. */
    @Override
    public void close() {
        if (copy != null && copy.isActive()) {
            cancellation.cancel(TapFault.badRequest("the result was not read to its end"));
        }
    }
}
