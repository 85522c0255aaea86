package org.gaiasel.tap.upload;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.gaiasel.udf.GaiaselException;

/**
 * The hosts from which the operator lets uploads be fetched.
 *
 * @param allowed each a host's name, which allows the usual ports of HTTP and HTTPS, or {@code host:port}
 */
public record UploadHosts(List<String> allowed) {
    public static final UploadHosts NONE = new UploadHosts(List.of());

    private static final int MOST_REDIRECTS = 5;
    private static final int PATIENCE_MILLIS = 15_000;

    public UploadHosts {
        allowed = allowed.stream()
                .map(host -> host.strip().toLowerCase(Locale.ROOT))
                .filter(host -> !host.isEmpty())
                .toList();
        for (String host : allowed) {
            if (!host.matches("([a-z0-9.-]+|\\[[0-9a-f:]+])(:\\d+)?")) {
                throw new GaiaselException("an upload host is written HOST or HOST:PORT, not " + host);
            }
        }
    }

    public boolean isEmpty() {
        return allowed.isEmpty();
    }

    /** Follows redirects one by one, so that each is checked before anything is sent to it. */
    InputStream open(String url) throws IOException {
        URI uri = parse(url);
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            requireAllowed(uri);
            HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
            connection.setInstanceFollowRedirects(false);
            connection.setConnectTimeout(PATIENCE_MILLIS);
            connection.setReadTimeout(PATIENCE_MILLIS);
            connection.setRequestProperty("Accept", "*/*");
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_OK) {
                return connection.getInputStream();
            }
            String location = connection.getHeaderField("Location");
            connection.disconnect();
            if (status / 100 != 3 || location == null) {
                throw new IOException("the server answered with status " + status);
            }
            uri = uri.resolve(parse(location));
        }
        throw new IOException("more than " + MOST_REDIRECTS + " redirects");
    }

    private void requireAllowed(URI uri) {
        String scheme = Objects.toString(uri.getScheme(), "").toLowerCase(Locale.ROOT);
        if (!scheme.matches("https?") || uri.getHost() == null) {
            throw new GaiaselException("an upload must be param:PART or an http or https URL, not " + uri);
        }
        if (isEmpty()) {
            throw new GaiaselException("this service does not fetch uploads by URL; send the table with the query");
        }
        String host = uri.getHost().toLowerCase(Locale.ROOT);
        int usualPort = scheme.equals("https") ? 443 : 80;
        int port = uri.getPort() < 0 ? usualPort : uri.getPort();
        if (!allowed.contains(host + ":" + port) && !(port == usualPort && allowed.contains(host))) {
            throw new GaiaselException("this service fetches uploads only from %s, not from %s:%d"
                    .formatted(String.join(", ", allowed), host, port));
        }
    }

    private static URI parse(String url) {
        try {
            return new URI(url);
        } catch (URISyntaxException e) {
            throw new GaiaselException("the URL of an upload is malformed: " + e.getMessage(), e);
        }
    }
}
