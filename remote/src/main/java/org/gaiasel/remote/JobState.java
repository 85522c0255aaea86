package org.gaiasel.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * What a UWS job document says.
 *
 * @param isTransient whether the job failed for a reason that the service expects to pass
 * @param error empty if the document gives none
 */
record JobState(String phase, boolean isTransient, String error) {
    static JobState parse(byte[] document) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        String phase = "";
        String error = "";
        boolean isTransient = false;
        try {
            // Given bytes that are not UTF-8, the parser would print a line of its own and give up.
            String text = new String(document, UTF_8).replaceFirst("^\uFEFF", "");
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
            while (xml.hasNext()) {
                switch (xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "") {
                    case "phase" -> phase = xml.getElementText().strip().toUpperCase(Locale.ROOT);
                    case "errorSummary" -> isTransient = "transient".equals(xml.getAttributeValue(null, "type"));
                    case "message" -> error = FaultText.of(xml.getElementText());
                    default -> {}
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException("the job's description is cut off, or is not XML", e);
        }
        if (phase.isEmpty()) {
            throw new IOException("the job's description gives no phase");
        }
        return new JobState(phase, isTransient, error);
    }
}
