package org.gaiasel.tap.http;

import io.javalin.http.Context;
import io.javalin.http.Header;
import java.util.regex.Pattern;
import org.gaiasel.tap.query.TapFault;

/**
 * Keeps a service that holds a user's login from other sites. A page in that user's browser can reach a port on this
 * machine, and by a name of its own if it controls that name's address.
 */
final class OwnOrigin {
    private static final Pattern LOOPBACK = Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?");

    private OwnOrigin() {}

    static void require(Context context) {
        String host = String.valueOf(context.header(Header.HOST));
        String origin = context.header(Header.ORIGIN);
        // A browser names no origin for a link or an image, but does say that another site has it. The home page may be
        // linked.
        boolean isFromElsewhere =
                String.valueOf(context.header("Sec-Fetch-Site")).matches("(cross|same)-site")
                        && !context.path().matches("/*(tap/*)?");
        if (!LOOPBACK.matcher(host).matches()
                || (origin != null && !origin.equalsIgnoreCase("http://" + host))
                || isFromElsewhere) {
            throw new TapFault(
                    TapFault.Kind.REFUSED,
                    "this service holds a login to an archive, so it answers only to its own address on this machine");
        }
    }
}
