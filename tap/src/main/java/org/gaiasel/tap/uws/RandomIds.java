package org.gaiasel.tap.uws;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Names for jobs and their owners. Whoever has a job's name may use it, so none can be guessed. */
public final class RandomIds {
    private static final int BYTES = 16;
    private static final Pattern TOKEN = Pattern.compile("[0-9a-f]{" + 2 * BYTES + "}");
    private static final SecureRandom RANDOM = new SecureRandom();

    private RandomIds() {}

    public static String next() {
        byte[] bytes = new byte[BYTES];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    public static boolean isToken(String text) {
        return TOKEN.matcher(text).matches();
    }
}
