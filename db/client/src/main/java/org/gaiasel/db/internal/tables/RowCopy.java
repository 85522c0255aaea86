package org.gaiasel.db.internal.tables;

import static java.util.stream.Collectors.joining;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.gaiasel.db.internal.DatabaseFaults;
import org.gaiasel.db.internal.Sql;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.table.Column;
import org.gaiasel.udf.internal.table.Rows;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/**
 * Streams rows into a table through binary COPY, in the caller's transaction. The server stores one buffer while the
 * next is being read. If anything fails no row is stored, and the connection can be rolled back and used again.
 */
public final class RowCopy {
    private static final int BUFFER_BYTES = 1 << 16;

    private RowCopy() {}

    /**
     * What was stored.
     *
     * @param columns those of the rows, but widened where text proved longer than declared or not to be ASCII
     */
    public record Copied(long rows, List<Column> columns) {}

    /** Each stored column must have the {@code sqlName} type of the rows' column in the same place. */
    public static Copied into(Connection connection, TableName table, List<String> storedNames, Rows rows) {
        return copy(connection, statement(table, storedNames, "FORMAT binary"), rows);
    }

    /** For a table that this transaction created. Its rows are stored frozen, so no later scan has to rewrite them. */
    public static Copied intoNew(Connection connection, TableName table, List<String> storedNames, Rows rows) {
        return copy(connection, statement(table, storedNames, "FORMAT binary, FREEZE"), rows);
    }

    private static String statement(TableName table, List<String> storedNames, String options) {
        String columns = storedNames.stream().map(Sql::identifier).collect(joining(", "));
        return "COPY %s (%s) FROM STDIN (%s)".formatted(table.quoted(), columns, options);
    }

    private static Copied copy(Connection connection, String statement, Rows rows) {
        try {
            CopyIn copy = connection.unwrap(PGConnection.class).getCopyAPI().copyIn(statement);
            try {
                return stream(rows, copy);
            } finally {
                abandon(copy);
            }
        } catch (SQLException e) {
            throw new GaiaselException("PostgreSQL did not take the rows: " + DatabaseFaults.describe(e), e);
        }
    }

    private static Copied stream(Rows rows, CopyIn copy) throws SQLException {
        CopyEncoder encoder = new CopyEncoder(rows);
        while (rows.next()) {
            encoder.addRow();
            if (encoder.size() >= BUFFER_BYTES) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new GaiaselException("interrupted at " + rows.location());
                }
                encoder.sendTo(copy);
            }
        }
        encoder.addTrailer();
        encoder.sendTo(copy);
        return new Copied(copy.endCopy(), encoder.columnsAsSeen());
    }

    private static void abandon(CopyIn copy) {
        try {
            if (copy.isActive()) {
                copy.cancelCopy();
            }
        } catch (SQLException ignored) {
            // The fault that ended the COPY is on its way up, and says more.
        }
    }
}
