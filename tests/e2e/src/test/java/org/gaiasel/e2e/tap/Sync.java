package org.gaiasel.e2e.tap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;

/** {@code /sync} by plain HTTP, for queries that no client would tidy up first. */
public final class Sync {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    private Sync() {}

    public static HttpResponse<String> csv(String tapUrl, String adql) {
        return send(HttpRequest.newBuilder(uri(tapUrl, adql, "")));
    }

    public static HttpResponse<String> csv(String tapUrl, String adql, String upload) {
        return csv(tapUrl, adql, upload.getBytes(UTF_8));
    }

    /** Sends a file as {@code TAP_UPLOAD.m}. */
    public static HttpResponse<String> csv(String tapUrl, String adql, byte[] upload) {
        List<byte[]> body = List.of(
                "--b\r\nContent-Disposition: form-data; name=\"m\"; filename=\"m\"\r\n\r\n".getBytes(UTF_8),
                upload,
                "\r\n--b--\r\n".getBytes(UTF_8));
        return send(HttpRequest.newBuilder(uri(tapUrl, adql, "&UPLOAD=m,param:m"))
                .header("Content-Type", "multipart/form-data; boundary=b")
                .POST(HttpRequest.BodyPublishers.ofByteArrays(body)));
    }

    private static URI uri(String tapUrl, String adql, String more) {
        return URI.create(tapUrl + "/sync?LANG=ADQL&FORMAT=csv&QUERY=" + URLEncoder.encode(adql, UTF_8) + more);
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        }
    }
}
