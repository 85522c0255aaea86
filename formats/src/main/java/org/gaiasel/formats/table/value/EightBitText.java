package org.gaiasel.formats.table.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

/** The text of binary tables. The standards allow only ASCII, but programs write UTF-8 or Latin-1 there. */
final class EightBitText {
    private EightBitText() {}

    static String decode(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, ISO_8859_1);
    }
}
