package org.gaiasel.db.internal.maps;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.sql.SQLException;
import java.util.function.IntToDoubleFunction;

/** A COPY with its rows, as they stand in a script for psql. Every double reads back exactly. */
final class TextCopy implements Copy {
    private final Writer out;
    private char separator;

    private TextCopy(Writer out) {
        this.out = out;
    }

    static void write(Writer out, String statement, Content content) throws IOException {
        out.write(statement + ";");
        try {
            content.writeTo(new TextCopy(out));
        } catch (SQLException e) {
            throw new IllegalStateException("no database is involved", e);
        }
        out.write("\n\\.\n");
    }

    @Override
    public Copy row(int columns) {
        separator = '\n';
        return this;
    }

    @Override
    public Copy nothing() {
        return field("\\N");
    }

    @Override
    public Copy integer(int value) {
        return bigint(value);
    }

    @Override
    public Copy bigint(long value) {
        return field(Long.toString(value));
    }

    @Override
    public Copy number(double value) {
        return field(digits(value));
    }

    /** No name of a map or of an array holds a control character. */
    @Override
    public Copy text(String value) {
        return field(value.replace("\\", "\\\\"));
    }

    @Override
    public Copy numbers(int length, IntToDoubleFunction element) {
        field("[0:" + (length - 1) + "]=");
        for (int i = 0; i < length; i++) {
            put(i == 0 ? '{' : ',', digits(element.applyAsDouble(i)));
        }
        put('}', "");
        return this;
    }

    private static String digits(double value) {
        return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
    }

    private Copy field(String text) {
        put(separator, text);
        separator = '\t';
        return this;
    }

    private void put(char before, String text) {
        try {
            out.write(before);
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
