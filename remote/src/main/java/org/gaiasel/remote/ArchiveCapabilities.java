package org.gaiasel.remote;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * What an archive's {@code /capabilities} declare.
 *
 * @param maxRows its hard limit on a result; {@link #NO_LIMIT} here and below if it states none
 * @param features the names of its optional features and functions, in upper case
 * @param isKnown false if it has no such document, so that anything may be worth trying
 */
public record ArchiveCapabilities(
        long maxRows, boolean takesUploads, long uploadBytes, long uploadRows, Set<String> features, boolean isKnown) {
    public static final long NO_LIMIT = Long.MAX_VALUE;
    public static final ArchiveCapabilities UNKNOWN =
            new ArchiveCapabilities(NO_LIMIT, true, NO_LIMIT, NO_LIMIT, Set.of(), false);

    private static final Pattern NAME = Pattern.compile("\\w+");

    static ArchiveCapabilities parse(byte[] document) {
        Map<String, Long> limits = new HashMap<>();
        Set<String> features = new HashSet<>();
        Set<String> elements = new HashSet<>();
        String limit = "";
        try {
            XMLStreamReader xml = UntrustedXml.open(new ByteArrayInputStream(document));
            while (xml.hasNext()) {
                String element = xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
                elements.add(element);
                switch (element) {
                    case "outputLimit", "uploadLimit", "retentionPeriod", "executionDuration" -> limit = element;
                    case "hard" -> {
                        String key = limit + " " + xml.getAttributeValue(null, "unit");
                        String number = xml.getElementText().strip();
                        limits.put(key, number.matches("[1-9]\\d{0,17}") ? Long.parseLong(number) : NO_LIMIT);
                    }
                    case "form" ->
                        NAME.matcher(xml.getElementText().toUpperCase(Locale.ROOT))
                                .results()
                                .limit(1)
                                .forEach(name -> features.add(name.group()));
                    default -> {}
                }
            }
        } catch (XMLStreamException e) {
            return UNKNOWN;
        }
        return !elements.contains("language")
                ? UNKNOWN
                : new ArchiveCapabilities(
                        limits.getOrDefault("outputLimit row", NO_LIMIT),
                        elements.contains("uploadMethod"),
                        limits.getOrDefault("uploadLimit byte", NO_LIMIT),
                        limits.getOrDefault("uploadLimit row", NO_LIMIT),
                        Set.copyOf(features),
                        true);
    }

    /** Whether the archive takes ADQL's shapes. Those with a short name do, whatever they declare, but for NOIRLab. */
    public boolean hasGeometry(ArchiveSettings archive) {
        return archive.known()
                .map(known -> known != KnownArchive.NOIRLAB)
                .orElse(!isKnown || features.contains("CONTAINS"));
    }
}
