package org.gaiasel.formats.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.util.List;
import org.gaiasel.common.table.Column;
import org.jspecify.annotations.Nullable;

/** JSON as the ESA archive lays it out, in {@code metadata} and {@code data}, with the remarks in {@code info}. */
final class JsonEncoder implements Encoder {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final JsonGenerator json;
    private final List<Info> leading;

    JsonEncoder(List<Column> columns, Heading heading, OutputStream out) throws IOException {
        leading = heading.infos();
        json = FACTORY.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
        json.writeStartObject();
        json.writeArrayFieldStart("metadata");
        for (Column column : columns) {
            json.writeStartObject();
            json.writeStringField("name", column.name());
            json.writeStringField("datatype", column.type().votableName());
            json.writeStringField("xtype", column.xtype());
            json.writeStringField("arraysize", column.arraysize());
            json.writeStringField("description", column.description());
            json.writeStringField("unit", column.unit());
            json.writeStringField("ucd", column.ucd());
            json.writeStringField("utype", column.utype());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("data");
    }

    @Override
    public void row(@Nullable Object[] values) throws IOException {
        write(values);
    }

    @Override
    public void finish(List<Info> trailing) throws IOException {
        json.writeEndArray();
        json.writeArrayFieldStart("info");
        writeInfos(leading);
        writeInfos(trailing);
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.close();
    }

    private void write(@Nullable Object value) throws IOException {
        if (value == null || (value instanceof Number number && Double.isNaN(number.doubleValue()))) {
            json.writeNull();
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            json.writeNumber(ValueText.PLAIN.of(number));
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else if (value.getClass().isArray()) {
            json.writeStartArray();
            for (int i = 0; i < Array.getLength(value); i++) {
                write(Array.get(value, i));
            }
            json.writeEndArray();
        } else {
            json.writeString(ValueText.PLAIN.of(value)); // infinities too, since JSON has no number for them
        }
    }

    private void writeInfos(List<Info> infos) throws IOException {
        for (Info info : infos) {
            json.writeStartObject();
            json.writeStringField("name", info.name());
            json.writeStringField("value", info.value());
            json.writeStringField("text", info.text());
            json.writeEndObject();
        }
    }
}
