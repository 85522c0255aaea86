package org.gaiasel.common.xml;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import org.gaiasel.common.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Writes one XML document in UTF-8. Names are the caller's own and go out as they are; values may be anyone's.
 *
 * <p>Java's {@code XMLStreamWriter} will not do for users' text: it lets through the control characters that make a
 * document unreadable, and writes line breaks in attributes in a way that parsers turn into spaces.
 */
public final class XmlWriter {
    private static final String REPLACEMENT = "\uFFFD";

    private final OutputStream out;
    private final Bytes buffer = new Bytes();
    private final Deque<String> open = new ArrayDeque<>();
    private boolean isInStartTag;

    public XmlWriter(OutputStream out) {
        this.out = out;
        buffer.putUtf8("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    }

    public XmlWriter start(String name) {
        endStartTag();
        buffer.putByte('<');
        buffer.putUtf8(name);
        open.push(name);
        isInStartTag = true;
        return this;
    }

    /** Gives the element just started an attribute, unless the value is null. */
    public XmlWriter attribute(String name, @Nullable String value) {
        if (!isInStartTag) {
            throw new IllegalStateException("attribute " + name + " comes after its element's content");
        }
        if (value != null) {
            buffer.putUtf8(" " + name + "=\"");
            escape(value, true);
            buffer.putByte('"');
        }
        return this;
    }

    /** Adds text, unless it is null. A character that XML cannot hold becomes U+FFFD. */
    public XmlWriter text(@Nullable String text) {
        if (text != null) {
            endStartTag();
            escape(text, false);
        }
        return this;
    }

    /** Adds an element that holds only text, unless the text is null. */
    public XmlWriter element(String name, @Nullable String text) throws IOException {
        return text == null ? this : start(name).text(text).end();
    }

    /** Adds a line break, for human readers. */
    public XmlWriter line() {
        endStartTag();
        buffer.putByte('\n');
        return this;
    }

    /** Ends the innermost element. */
    public XmlWriter end() throws IOException {
        String name = open.pop();
        if (isInStartTag) {
            buffer.putByte('/');
            endStartTag();
        } else {
            buffer.putByte('<');
            buffer.putByte('/');
            buffer.putUtf8(name);
            buffer.putByte('>');
        }
        buffer.drainIfWorthwhile(out);
        return this;
    }

    /** Ends every open element and flushes the stream. */
    public void finish() throws IOException {
        while (!open.isEmpty()) {
            end().line();
        }
        buffer.drain(out);
        out.flush();
    }

    /** Adds text that is known to need no escaping. */
    public void base64(byte[] digits) throws IOException {
        endStartTag();
        buffer.put(digits);
        buffer.drainIfWorthwhile(out);
    }

    private void endStartTag() {
        if (isInStartTag) {
            buffer.putByte('>');
            isInStartTag = false;
        }
    }

    private void escape(String text, boolean isAttribute) {
        int copied = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            String escaped = escaped(c, isAttribute);
            if (escaped != null) {
                buffer.putUtf8(text.substring(copied, i));
                buffer.putUtf8(escaped);
                copied = i + 1;
            }
            i += Character.charCount(c);
        }
        buffer.putUtf8(text.substring(copied));
    }

    private static @Nullable String escaped(int c, boolean isAttribute) {
        if ((c > '&' && c < '<') || (c > '>' && c < Character.MIN_SURROGATE)) {
            return null; // digits and letters, for which this is far quicker than the switch
        }
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '\r' -> "&#13;";
            case '"' -> isAttribute ? "&quot;" : null;
            case '\n' -> isAttribute ? "&#10;" : null;
            case '\t' -> isAttribute ? "&#9;" : null;
            case 0xFFFE, 0xFFFF -> REPLACEMENT;
            default -> c < ' ' || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) ? REPLACEMENT : null;
        };
    }
}
