package org.gaiasel.tap.http;

import io.javalin.http.Context;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/**
 * The URL by which clients know the service, which ends in {@code /tap}.
 *
 * @param fixed the operator's public URL, or null to use whichever host a request was sent to
 */
public record BaseUrl(@Nullable String fixed) {
    public static final String PATH = "/tap";

    private static final List<String> PROXY_HEADERS = List.of("Forwarded", "X-Forwarded-For", "X-Forwarded-Host");

    public BaseUrl {
        if (fixed != null) {
            fixed = checked(fixed).replaceFirst("/+$", "");
            fixed = URI.create(fixed).getPath().endsWith(PATH) ? fixed : fixed + PATH;
        }
    }

    String of(Context context) {
        return fixed != null ? fixed : context.url().replaceFirst("(//[^/]*).*", "$1") + PATH;
    }

    /**
     * Returns what leads from the home page to the resources, ending in a slash. It never names a host, so the page
     * works by whatever name it was reached, and is relative unless a proxy has said that it forwards to a public URL.
     */
    String link(Context context) {
        if (fixed != null && PROXY_HEADERS.stream().anyMatch(name -> context.header(name) != null)) {
            return URI.create(fixed).getRawPath() + "/";
        }
        return context.path().matches("/+tap/+") ? "./" : "." + PATH + "/";
    }

    private static String checked(String url) {
        try {
            URI uri = new URI(url);
            if (url.matches("https?://[^?#]*") && uri.getHost() != null) {
                return uri.toASCIIString();
            }
        } catch (URISyntaxException ignored) {
            // The advice below covers it.
        }
        throw new GaiaselException("the public URL must be like https://example.org/tap, not " + url);
    }
}
