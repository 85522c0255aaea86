package org.gaiasel.e2e.released;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;
import org.tukaani.xz.XZInputStream;

/** Restores a script of pg_dump, since the embedded server comes without psql. */
final class Dump {
    private Dump() {}

    static void restore(Path file, Connection connection) throws IOException, SQLException {
        try (var lines = new BufferedReader(
                new InputStreamReader(new XZInputStream(new BufferedInputStream(Files.newInputStream(file))), UTF_8))) {
            StringBuilder statements = new StringBuilder();
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith("COPY ")) {
                    run(statements, connection);
                    copy(line, lines, connection);
                } else if (line.startsWith("-- Name: ")) {
                    // The driver does not look for the end of a statement after BEGIN ATOMIC.
                    run(statements, connection);
                } else if (!line.startsWith("\\")) {
                    statements.append(line).append('\n');
                }
            }
            run(statements, connection);
        }
    }

    private static void run(StringBuilder statements, Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.setEscapeProcessing(false);
            statement.execute(statements.toString());
            statements.setLength(0);
        }
    }

    private static void copy(String command, BufferedReader lines, Connection connection)
            throws IOException, SQLException {
        try (Writer rows =
                new OutputStreamWriter(new PGCopyOutputStream(connection.unwrap(PGConnection.class), command), UTF_8)) {
            for (String row = lines.readLine(); !row.equals("\\."); row = lines.readLine()) {
                rows.append(row).append('\n');
            }
        }
    }
}
