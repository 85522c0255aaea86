package org.gaiasel.remote;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Locale;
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
        String phase = "";
        String error = "";
        boolean isTransient = false;
        try {
            XMLStreamReader xml = UntrustedXml.open(new ByteArrayInputStream(document));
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
