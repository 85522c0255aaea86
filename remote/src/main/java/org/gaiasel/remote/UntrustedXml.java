package org.gaiasel.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Opens the XML that a service sends, with nothing in it followed or expanded. */
final class UntrustedXml {
    private UntrustedXml() {}

    static XMLStreamReader open(InputStream document) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            // Given bytes that are not UTF-8, the parser would print a line of its own and give up.
            Reader text = new BufferedReader(new InputStreamReader(document, UTF_8));
            text.mark(1);
            if (text.read() != '\uFEFF') {
                text.reset();
            }
            return factory.createXMLStreamReader(text);
        } catch (IOException e) {
            throw new XMLStreamException(e);
        }
    }
}
