package org.gaiasel.common.xml;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A small document, indented and held in memory. Elements hold either text or other elements. */
public final class XmlDocument {
    public static final String SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance";

    private final XmlWriter writer;
    private int depth;
    private boolean isAfterElement;

    private XmlDocument(XmlWriter writer) {
        this.writer = writer;
    }

    /** Returns, in UTF-8, the document that the content writes. Elements that it leaves open are closed. */
    public static byte[] document(Consumer<XmlDocument> content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        XmlDocument xml = new XmlDocument(new XmlWriter(bytes));
        content.accept(xml);
        while (xml.depth > 0) {
            xml.end();
        }
        try {
            xml.writer.line().finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public XmlDocument start(String name) {
        if (depth > 0) {
            indent();
        }
        depth++;
        isAfterElement = false;
        writer.start(name);
        return this;
    }

    /** Does nothing if the value is null. */
    public XmlDocument attribute(String name, @Nullable Object value) {
        writer.attribute(name, Objects.toString(value, null));
        return this;
    }

    public XmlDocument text(Object text) {
        writer.text(text.toString());
        return this;
    }

    public XmlDocument end() {
        depth--;
        if (isAfterElement) {
            indent();
        }
        isAfterElement = true;
        try {
            writer.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    /** Writes an element that holds only text, or nothing if the text is null. */
    public XmlDocument element(String name, @Nullable Object text) {
        return text == null ? this : start(name).text(text).end();
    }

    private void indent() {
        writer.line().text("  ".repeat(depth));
    }
}
