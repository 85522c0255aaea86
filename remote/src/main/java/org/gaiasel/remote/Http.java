package org.gaiasel.remote;

import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpRetryException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.gaiasel.common.ProductVersion;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/**
 * Speaks HTTP. It uses {@link HttpURLConnection} because the newer client cannot time out a body that stalls. Faults
 * are worded for users.
 *
 * @param patience how long the server may be silent, at any point
 * @param checkpoint throws if the work is to stop, which it then does at once, even while the server is silent
 */
record Http(Proxies proxies, Credentials credentials, Duration patience, Runnable checkpoint, CallListener listener) {
    static final Runnable UNSTOPPABLE = () -> {};

    private static final int MOST_REDIRECTS = 10;
    private static final int LONGEST_DOCUMENT = 1 << 22;
    private static final int MILLIS_BETWEEN_CHECKS = 50;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "http");
        thread.setDaemon(true);
        return thread;
    });

    /** Reads an answer of status 200. */
    interface Body<T> {
        T read(InputStream in, long promisedBytes) throws IOException;
    }

    private interface Exchange<T> {
        T run(Consumer<HttpURLConnection> opened) throws IOException;
    }

    Http stoppedBy(Runnable newCheckpoint) {
        return new Http(proxies, credentials, patience, newCheckpoint, listener);
    }

    Http waiting(Duration newPatience) {
        return new Http(proxies, credentials, newPatience, checkpoint, listener);
    }

    /** Returns a short document. */
    byte[] get(String url) throws IOException {
        return read(url, null, (in, promised) -> in.readNBytes(LONGEST_DOCUMENT));
    }

    /** Sends a form, or else a GET, and follows redirects to the answer. */
    <T> T read(String url, @Nullable Form form, Body<T> body) throws IOException {
        return worded(opened -> {
            HttpURLConnection connection = stoppable(() -> follow(URI.create(url), form, opened));
            InputStream in = connection.getInputStream();
            T answer = body.read(stoppable(in), connection.getContentLengthLong());
            in.close();
            return answer;
        });
    }

    /**
     * Sends a form, and returns the address to which the answer points, if any, without going there. Once the form is
     * sent the answer is awaited, since it may name a job that must be deleted.
     */
    Optional<URI> post(String url, Form form) throws IOException {
        return worded(opened -> {
            HttpURLConnection connection = send(URI.create(url), form, opened);
            if (connection.getResponseCode() >= HttpURLConnection.HTTP_BAD_REQUEST) {
                throw Refusal.of(connection);
            }
            connection.getInputStream().close();
            return Optional.ofNullable(connection.getHeaderField("Location")).map(URI.create(url)::resolve);
        });
    }

    private InputStream stoppable(InputStream in) {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                return stoppable(in::read);
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                checkpoint.run();
                return in.available() > 0
                        ? in.read(buffer, offset, length)
                        : stoppable(() -> in.read(buffer, offset, length));
            }
        };
    }

    /** A socket cannot be interrupted, so another thread waits on it. */
    private <T> T stoppable(Retries.Step<T> step) throws IOException {
        Future<T> answer = THREADS.submit(step::run);
        try {
            while (true) {
                try {
                    return answer.get(MILLIS_BETWEEN_CHECKS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException e) {
                    checkpoint.run();
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException fault) {
                throw fault;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GaiaselException("interrupted", e);
        }
    }

    private <T> T worded(Exchange<T> exchange) throws IOException {
        AtomicReference<@Nullable HttpURLConnection> current = new AtomicReference<>();
        try {
            T answer = exchange.run(current::set);
            current.set(null); // the connection may serve the next request
            return answer;
        } catch (UnknownHostException e) {
            throw new IOException("cannot find the host " + e.getMessage() + "; is this machine offline?", e);
        } catch (ConnectException e) {
            throw new IOException("cannot connect (" + e.getMessage() + ")", e);
        } catch (SocketTimeoutException e) {
            throw new IOException("no answer for " + patience.toSeconds() + " s", e);
        } catch (IllegalArgumentException e) {
            throw new IOException("not a valid URL: " + e.getMessage(), e);
        } finally {
            // This waits for a read that is under way, so the caller does not.
            Optional.ofNullable(current.get()).ifPresent(connection -> THREADS.execute(connection::disconnect));
        }
    }

    /** Java would follow no redirect from http to https, would not choose the proxy afresh, and would take a login along. */
    private HttpURLConnection follow(URI first, @Nullable Form form, Consumer<HttpURLConnection> opened)
            throws IOException {
        URI uri = first;
        Form body = form;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            HttpURLConnection connection = send(uri, body, opened);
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
            // A service that has moved wants the form again. Any other redirect leads to the answer.
            body = status != HttpURLConnection.HTTP_SEE_OTHER && location.matches(".*/sync/?") ? body : null;
            uri = next;
        }
        throw new IOException("the server redirects more than " + MOST_REDIRECTS + " times");
    }

    private HttpURLConnection send(URI uri, @Nullable Form form, Consumer<HttpURLConnection> opened)
            throws IOException {
        if (!isScheme("http", uri) && !isScheme("https", uri)) {
            throw new IOException(uri + " is not an http or https URL");
        }
        HttpURLConnection connection = proxies.open(uri);
        opened.accept(connection);
        checkpoint.run();
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout((int) Math.min(patience.toMillis(), Downloader.PATIENCE.toMillis()));
        connection.setReadTimeout((int) patience.toMillis());
        connection.setRequestProperty("User-Agent", ProductVersion.TOKEN);
        connection.setRequestProperty("Accept", "*/*");
        credentials.addTo(connection, uri);
        long start = System.nanoTime();
        int status = 0;
        try {
            if (form != null) {
                form.send(connection, checkpoint);
            }
            status = connection.getResponseCode();
        } catch (HttpRetryException e) {
            status = e.responseCode();
            throw new Refusal(status, Duration.ZERO, "", false);
        } finally {
            listener.called(status, Duration.ofNanos(System.nanoTime() - start));
        }
        credentials.takeFrom(connection, uri);
        return connection;
    }

    private static boolean isScheme(String scheme, URI uri) {
        return scheme.equalsIgnoreCase(uri.getScheme());
    }
}
