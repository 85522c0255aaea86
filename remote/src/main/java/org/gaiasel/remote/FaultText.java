package org.gaiasel.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** What a service says of a fault, made fit for one line of a terminal. */
final class FaultText {
    private static final int LONGEST = 1000;
    /** Error documents are often cut short or not well-formed, so no XML parser is asked. */
    private static final Pattern VOTABLE_ERROR = Pattern.compile(
            "<INFO[^<>]*value=[\"']ERROR[\"'][^<>]*>\\s*(?:<!\\[CDATA\\[(.*?)]]>|([^<]*))", Pattern.DOTALL);

    private static final Pattern ESA_PAGE = Pattern.compile("<b>Message: ?</b>(.*?)</li>", Pattern.DOTALL);
    private static final Pattern PAGE = Pattern.compile("(?i)<(!doctype html|html|body)\\b");
    private static final Pattern HEADLINE = Pattern.compile("(?is)<(?:h1|title)\\b[^<>]*>([^<]+)");
    private static final Pattern OF_TIME =
            Pattern.compile("(?i)\\btime[ds]? ?-?out\\b|took too long|time limit|execution duration");
    private static final Pattern OF_QUOTA = Pattern.compile("(?i)\\bquota\\b");

    private FaultText() {}

    /** Reads the start of a document, which ESA may have gzipped without saying so. */
    static String read(InputStream document, int mostBytes) throws IOException {
        byte[] bytes = document.readNBytes(mostBytes);
        if (bytes.length > 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b) {
            try (InputStream plain = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
                return new String(plain.readNBytes(mostBytes), UTF_8);
            } catch (EOFException e) {
                return ""; // too little of it has come
            }
        }
        return new String(bytes, UTF_8);
    }

    /** Takes plain text, the VOTable in which TAP reports an error, or a web page. */
    static String of(String document) {
        String line = words(document).replaceAll("[\\s\\p{Cc}]+", " ").strip();
        return line.length() > LONGEST ? line.substring(0, LONGEST) + "..." : line;
    }

    /** Whether a document is a TAP service's own report of an error. */
    static boolean isVerdict(String document) {
        return VOTABLE_ERROR.matcher(document).find()
                || ESA_PAGE.matcher(document).find();
    }

    static boolean isPage(String document) {
        return PAGE.matcher(document).find() && !document.contains("<VOTABLE");
    }

    static boolean isOfTime(String words) {
        return OF_TIME.matcher(words).find();
    }

    static boolean isOfQuota(String words) {
        return OF_QUOTA.matcher(words).find();
    }

    private static String words(String document) {
        Matcher error = VOTABLE_ERROR.matcher(document);
        if (error.find()) {
            return error.group(1) != null ? error.group(1) : unescape(error.group(2));
        }
        Matcher message = ESA_PAGE.matcher(document);
        if (message.find()) {
            return unescape(message.group(1));
        }
        Matcher headline = HEADLINE.matcher(document);
        return !isPage(document) ? document : headline.find() ? unescape(headline.group(1)) : "";
    }

    private static String unescape(String text) {
        return text.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replaceAll("&(apos|#0?39|#x27);", "'")
                .replace("&amp;", "&");
    }
}
