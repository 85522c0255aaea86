package org.gaiasel.formats.output;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.util.Base64;
import java.util.List;
import org.gaiasel.common.Bytes;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.xml.XmlWriter;
import org.jspecify.annotations.Nullable;

/** VOTable's BINARY2 (VOTable 1.4, 5.4): each row is a bit for each missing value and then the values, in base64. */
final class Binary2Encoder implements Encoder {
    private final DataType[] types;
    private final Shape[] shapes;
    private final XmlWriter xml;
    private final Bytes rows = new Bytes();

    Binary2Encoder(List<Column> columns, Heading heading, OutputStream out) throws IOException {
        types = columns.stream().map(Column::type).toArray(DataType[]::new);
        shapes = columns.stream().map(Shape::of).toArray(Shape[]::new);
        xml = VotableDocument.startData(columns, heading, out);
        xml.start("BINARY2").start("STREAM").attribute("encoding", "base64").line();
    }

    @Override
    public void row(@Nullable Object[] values) throws IOException {
        int start = rows.size();
        rows.putZeros((values.length + 7) / 8);
        try {
            for (int i = 0; i < values.length; i++) {
                Object value = values[i];
                if (value == null) {
                    rows.setBit(start, i);
                    putMissing(types[i], shapes[i]);
                } else {
                    put(types[i], shapes[i], value);
                }
            }
        } catch (RuntimeException e) {
            rows.truncate(start);
            throw e;
        }
        if (rows.isWorthWriting()) {
            // Base64 pads what is not a multiple of three bytes, and may do so only at the very end.
            emit(rows.size() / 3 * 3);
        }
    }

    @Override
    public void finish(List<Info> trailing) throws IOException {
        emit(rows.size());
        VotableDocument.finish(xml.end().end(), trailing);
    }

    private void put(DataType type, Shape shape, Object value) {
        switch (type) {
            case BOOLEAN, SHORT, INT, LONG, FLOAT, DOUBLE -> BigEndian.put(type, value, rows);
            case TEXT, TIMESTAMP -> putText(ValueText.VOTABLE.of(value).getBytes(UTF_8), 1, shape);
            case UNICODE_TEXT -> putText(((String) value).getBytes(UTF_16BE), 2, shape);
            default -> {
                int length = Array.getLength(value);
                shape.requireElements(length);
                putLength(shape, length);
                BigEndian.put(type, value, rows);
            }
        }
    }

    private void putText(byte[] text, int width, Shape shape) {
        int length = text.length / width;
        int padding = shape.padding(length);
        putLength(shape, length + padding);
        rows.put(text);
        rows.putZeros(padding * width);
    }

    private void putMissing(DataType type, Shape shape) {
        putLength(shape, 0);
        BigEndian.putMissing(type, shape.isVariable() ? 0 : shape.size(), rows);
    }

    private void putLength(Shape shape, int length) {
        if (shape.isVariable()) {
            rows.putInt(length);
        }
    }

    private void emit(int count) throws IOException {
        xml.base64(Base64.getEncoder().encode(rows.take(count)));
        xml.line();
    }
}
