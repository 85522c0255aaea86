package org.gaiasel.remote;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a service says of a fault, made fit for one line of a terminal. */
final class FaultText {
    private static final int LONGEST = 500;
    /** Error documents are often cut short or not well-formed, so no XML parser is asked. */
    private static final Pattern VOTABLE_ERROR = Pattern.compile(
            "<INFO[^<>]*value=[\"']ERROR[\"'][^<>]*>\\s*(?:<!\\[CDATA\\[(.*?)]]>|([^<]*))", Pattern.DOTALL);

    private FaultText() {}

    /** Takes plain text, or the VOTable in which TAP reports an error. */
    static String of(String document) {
        Matcher error = VOTABLE_ERROR.matcher(document);
        String text = !error.find() ? document : error.group(1) != null ? error.group(1) : unescape(error.group(2));
        String line = text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        return line.length() > LONGEST ? line.substring(0, LONGEST) + "..." : line;
    }

    private static String unescape(String text) {
        return text.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&amp;", "&");
    }
}
