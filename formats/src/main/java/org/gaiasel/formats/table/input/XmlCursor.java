package org.gaiasel.formats.table.input;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.ENTITY_REFERENCE;
import static javax.xml.stream.XMLStreamConstants.SPACE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.MissingResourceException;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** A cursor on an XML document. It opens nothing that the document names, and holds only a bounded piece of it. */
public final class XmlCursor implements Closeable {
    private static final int DEEPEST = 100;

    private final String file;
    private final Rationed text;
    private final XMLStreamReader reader;
    private final StringBuilder content = new StringBuilder();

    public XmlCursor(Reader source, String file) {
        this.file = file;
        this.text = new Rationed(source);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Files often use a prefix that they do not declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // With no DTD there is nothing to expand, but these limits would count every &amp; in a large table.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        try {
            this.reader = factory.createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            Input.release(source);
            throw malformed(e);
        }
    }

    /** Moves to the next start tag at any depth, or returns false at the end of the document. */
    public boolean nextElement() {
        while (reader.getEventType() != XMLStreamReader.END_DOCUMENT) {
            if (next() == START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next child, or to the parent's end tag and returns false. The last child must have been passed. */
    public boolean nextChild() {
        int event;
        do {
            event = next();
        } while (event != START_ELEMENT && event != END_ELEMENT);
        return event == START_ELEMENT;
    }

    public void skipElement() {
        while (nextChild()) {
            skipElement();
        }
    }

    /** Returns all the text in the current element, and passes it. */
    public String text() {
        content.setLength(0);
        for (int depth = 1; depth > 0; ) {
            int event = next();
            depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
            if (isText(event)) {
                content.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            }
            if (content.length() > ReadLimits.ROW_BYTES) {
                throw fault(ReadLimits.ROW_TOO_LARGE);
            }
        }
        return content.toString();
    }

    /** Returns the next piece of the current element's text, valid until the cursor moves; null at its end. */
    public @Nullable CharBuffer nextText() {
        for (int event = next(); event != END_ELEMENT; event = next()) {
            if (event == START_ELEMENT) {
                throw fault("the element " + name() + " lies among the data");
            }
            if (isText(event)) {
                return CharBuffer.wrap(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            }
        }
        return null;
    }

    /** The current element's name, without any prefix. */
    public String name() {
        String name = reader.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    /** Returns null for an attribute that is absent or blank. */
    public @Nullable String attribute(String name) {
        String value = reader.getAttributeValue(null, name);
        return value == null || value.isBlank() ? null : value;
    }

    public String location() {
        return file + " line " + reader.getLocation().getLineNumber();
    }

    public GaiaselException fault(String cause) {
        return new GaiaselException(location() + ": " + cause);
    }

    private static boolean isText(int event) {
        return event == CHARACTERS || event == CDATA || event == SPACE;
    }

    private int next() {
        try {
            text.allowance = ReadLimits.ROW_BYTES;
            int event = reader.next();
            if (event == ENTITY_REFERENCE || (event == DTD && reader.getText().contains("<!ENTITY"))) {
                throw fault(
                        "the document uses entities of its own, which are not read; write their text in their place");
            }
            return event;
        } catch (XMLStreamException e) {
            throw malformed(e);
        } catch (MissingResourceException e) {
            // The JDK's parser lacks the message for some characters that are illegal in a DOCTYPE.
            throw fault("not well-formed XML");
        }
    }

    private GaiaselException malformed(XMLStreamException e) {
        String location = e.getLocation() == null || e.getLocation().getLineNumber() < 1
                ? file
                : file + " line " + e.getLocation().getLineNumber();
        if (text.fault != null) {
            return Input.fault(location, text.fault);
        }
        if (text.isAtEnd) {
            return Input.fault(location, new EOFException());
        }
        String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
        return new GaiaselException(location + ": not well-formed XML: " + cause, e);
    }

    @Override
    public void close() {
        Input.release(text);
    }

    /** The parser keeps a whole comment or attribute in memory, and takes a stream's early end for a proper one. */
    private static final class Rationed extends FilterReader {
        private long allowance = ReadLimits.ROW_BYTES;
        private boolean isAtEnd;
        private @Nullable IOException fault;

        Rationed(Reader source) {
            super(source);
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            try {
                int count = super.read(target, offset, length);
                isAtEnd = count < 0;
                allowance -= count;
                if (allowance < 0) {
                    throw new IOException(ReadLimits.ROW_TOO_LARGE);
                }
                return count;
            } catch (IOException e) {
                fault = e;
                throw new IOException(e);
            }
        }
    }
}
