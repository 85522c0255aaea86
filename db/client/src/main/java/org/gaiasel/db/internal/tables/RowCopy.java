package org.gaiasel.db.internal.tables;

import static java.util.stream.Collectors.joining;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.db.internal.CopyStream;
import org.gaiasel.db.internal.DatabaseFaults;
import org.gaiasel.udf.GaiaselException;

/** Streams rows into a table through binary COPY, in the caller's transaction. If anything fails no row is stored. */
public final class RowCopy {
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
        try (CopyStream stream = new CopyStream(connection, statement)) {
            CopyEncoder encoder = new CopyEncoder(rows, stream);
            while (rows.next()) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new GaiaselException("interrupted at " + rows.location());
                }
                encoder.addRow();
            }
            return new Copied(stream.end(), encoder.columnsAsSeen());
        } catch (SQLException e) {
            throw new GaiaselException("PostgreSQL did not take the rows: " + DatabaseFaults.describe(e), e);
        }
    }
}
