package org.gaiasel.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gaiasel.common.Progress;

/** Speaks HTTP. It uses {@link HttpURLConnection} because the newer client cannot time out a body that stalls. */
public final class Downloader {
    public static final Duration PATIENCE = Duration.ofSeconds(30);

    private static final int MOST_REDIRECTS = 10;
    private static final int LONGEST_DOCUMENT = 1 << 20;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final Proxies proxies;
    private final Duration patience;

    /**
     * Takes the proxies from an environment.
     *
     * @param patience how long the server may be silent, at any point
     */
    public Downloader(Map<String, String> environment, Duration patience) {
        this.proxies = new Proxies(environment);
        this.patience = patience;
    }

    /** Writes a new file, and has it on disk on return. After a fault, which is worded for users, part of it may exist. */
    public void fetch(String url, Path file, String stageName, Progress progress) throws IOException {
        exchange(() -> follow(URI.create(url)), connection -> {
            save(connection, file, stageName, progress);
            return file;
        });
    }

    /** Returns a short document. */
    byte[] get(String url) throws IOException {
        return exchange(
                () -> follow(URI.create(url)),
                connection -> connection.getInputStream().readNBytes(LONGEST_DOCUMENT));
    }

    /** Sends a form, and returns the address to which the answer points, if any, without going there. */
    Optional<URI> post(String url, Map<String, String> form) throws IOException {
        String body = form.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(joining("&"));
        return exchange(() -> open(URI.create(url)), connection -> {
            connection.setDoOutput(true);
            try (OutputStream out = connection.getOutputStream()) {
                out.write(body.getBytes(UTF_8));
            }
            if (connection.getResponseCode() >= HttpURLConnection.HTTP_BAD_REQUEST) {
                throw Refusal.of(connection);
            }
            return Optional.ofNullable(connection.getHeaderField("Location")).map(URI.create(url)::resolve);
        });
    }

    private interface Request {
        HttpURLConnection open() throws IOException;
    }

    private interface Answer<T> {
        T read(HttpURLConnection connection) throws IOException;
    }

    private <T> T exchange(Request request, Answer<T> answer) throws IOException {
        try {
            HttpURLConnection connection = request.open();
            try {
                return answer.read(connection);
            } finally {
                connection.disconnect();
            }
        } catch (UnknownHostException e) {
            throw new IOException("cannot find the host " + e.getMessage() + "; is this machine offline?", e);
        } catch (ConnectException e) {
            throw new IOException("cannot connect (" + e.getMessage() + ")", e);
        } catch (SocketTimeoutException e) {
            throw new IOException("no answer for " + patience.toSeconds() + " s", e);
        } catch (IllegalArgumentException e) {
            throw new IOException("not a valid URL: " + e.getMessage(), e);
        }
    }

    /** Java would follow no redirect from http to https, and would not choose the proxy afresh. */
    private HttpURLConnection follow(URI first) throws IOException {
        URI uri = first;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            HttpURLConnection connection = open(uri);
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_OK) {
                return connection;
            }
            String location = connection.getHeaderField("Location");
            if (location == null || !REDIRECTS.contains(status)) {
                throw Refusal.of(connection);
            }
            connection.disconnect();
            URI next = uri.resolve(location);
            if (isScheme("https", uri) && !isScheme("https", next)) {
                throw new IOException("the server redirects to " + next + ", which is not encrypted");
            }
            uri = next;
        }
        throw new IOException("the server redirects more than " + MOST_REDIRECTS + " times");
    }

    private HttpURLConnection open(URI uri) throws IOException {
        if (!isScheme("http", uri) && !isScheme("https", uri)) {
            throw new IOException(uri + " is not an http or https URL");
        }
        HttpURLConnection connection = proxies.open(uri);
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout((int) patience.toMillis());
        connection.setReadTimeout((int) patience.toMillis());
        connection.setRequestProperty("User-Agent", "gaiasel");
        connection.setRequestProperty("Accept", "*/*");
        return connection;
    }

    private static void save(HttpURLConnection connection, Path file, String stageName, Progress progress)
            throws IOException {
        long promised = connection.getContentLengthLong();
        try (InputStream in = connection.getInputStream();
                FileChannel channel = FileChannel.open(file, CREATE_NEW, WRITE);
                Progress.Stage stage = progress.begin(stageName, promised)) {
            OutputStream out = Channels.newOutputStream(channel);
            byte[] buffer = new byte[1 << 16];
            long received = 0;
            for (int count = read(in, buffer); count >= 0; count = read(in, buffer)) {
                out.write(buffer, 0, count);
                received += count;
                stage.reached(received);
            }
            if (received < promised) {
                throw new IOException("the download was cut off after " + received + " of " + promised + " bytes");
            }
            channel.force(true);
        }
    }

    private static int read(InputStream in, byte[] buffer) throws IOException {
        try {
            return in.read(buffer);
        } catch (SocketTimeoutException e) {
            throw e;
        } catch (IOException e) {
            throw new IOException("the download was cut off (" + e.getMessage() + ")", e);
        }
    }

    private static boolean isScheme(String scheme, URI uri) {
        return scheme.equalsIgnoreCase(uri.getScheme());
    }
}
