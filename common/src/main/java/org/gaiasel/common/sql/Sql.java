package org.gaiasel.common.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.gaiasel.udf.GaiaselException;

/** SQL text: statements from {@code .sql} files, and the only two ways in which a user's words get into one. */
public final class Sql {
    private Sql() {}

    /** Reads a file that lies beside a class, in the same package under {@code src/main/resources}. */
    public static String file(Class<?> neighbour, String name) {
        try (InputStream in = neighbour.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("the build lacks " + name + " beside " + neighbour.getName());
            }
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String identifier(String name) {
        return '"' + withoutNul(name).replace("\"", "\"\"") + '"';
    }

    /** Returns a string constant that means the same whatever {@code standard_conforming_strings} says. */
    public static String literal(String text) {
        String quoted = "'" + withoutNul(text).replace("'", "''") + "'";
        return text.contains("\\") ? "E" + quoted.replace("\\", "\\\\") : quoted;
    }

    private static String withoutNul(String text) {
        if (text.indexOf('\0') >= 0) {
            throw new GaiaselException("PostgreSQL cannot hold the NUL character in " + text.replace("\0", "\\0"));
        }
        return text;
    }
}
