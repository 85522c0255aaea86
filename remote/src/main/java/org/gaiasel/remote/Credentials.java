package org.gaiasel.remote;

import java.net.HttpURLConnection;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What is sent with each request to one origin, and to no other: a login, and the cookies that it has set. */
final class Credentials {
    private static final int MOST_COOKIES = 50;

    private final URI origin;
    private final @Nullable String authorization;
    private final Map<String, String> cookies = new ConcurrentHashMap<>();

    Credentials(String url, @Nullable String authorization) {
        this.origin = URI.create(url);
        this.authorization = authorization;
    }

    static Credentials none() {
        return new Credentials("", null);
    }

    void addTo(HttpURLConnection connection, URI uri) {
        if (isOrigin(uri)) {
            if (authorization != null) {
                connection.setRequestProperty("Authorization", authorization);
            }
            if (!cookies.isEmpty()) {
                connection.setRequestProperty("Cookie", String.join("; ", cookies.values()));
            }
        }
    }

    void takeFrom(HttpURLConnection connection, URI uri) {
        for (int i = 0; isOrigin(uri) && connection.getHeaderField(i) != null; i++) {
            if ("Set-Cookie".equalsIgnoreCase(connection.getHeaderFieldKey(i))) {
                remember(connection.getHeaderField(i).split(";", 2)[0]);
            }
        }
    }

    private void remember(String pair) {
        String name = pair.split("=", 2)[0].strip();
        if (cookies.size() < MOST_COOKIES || cookies.containsKey(name)) {
            cookies.put(name, pair.strip());
        }
    }

    private boolean isOrigin(URI uri) {
        return uri.getHost() != null
                && uri.getHost().equalsIgnoreCase(origin.getHost())
                && uri.getScheme().equalsIgnoreCase(origin.getScheme())
                && port(uri) == port(origin);
    }

    private static int port(URI uri) {
        return uri.getPort() >= 0 ? uri.getPort() : uri.getScheme().equalsIgnoreCase("https") ? 443 : 80;
    }
}
