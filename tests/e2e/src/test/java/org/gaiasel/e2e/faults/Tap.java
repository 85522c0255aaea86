package org.gaiasel.e2e.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import org.gaiasel.testing.Service;

/** A plain HTTP client of a service. Results are CSV, and an upload is {@code TAP_UPLOAD.m}. */
public record Tap(String url, HttpClient client) {
    static final String ENDLESS = "SELECT COUNT(*) FROM gaiasel.m10_hpx7 a, gaiasel.m10_hpx7 b WHERE a.hpx + b.hpx < 0";

    public static Tap of(Service service) {
        return new Tap(
                service.tapUrl(),
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build());
    }

    public HttpResponse<String> get(String path) {
        return send(request(path));
    }

    public HttpResponse<String> sync(String adql) {
        return post("/sync", form(adql));
    }

    public HttpResponse<String> post(String path, String form) {
        return send(request(path).POST(BodyPublishers.ofString(form)));
    }

    /** The path is {@code /sync}, or {@code /async} for a job that starts at once. */
    HttpResponse<String> upload(String path, String adql, BodyPublisher file) {
        BodyPublisher body = BodyPublishers.concat(
                BodyPublishers.ofString("--boundary\r\nContent-Disposition: form-data; name=\"m\"\r\n\r\n"),
                file,
                BodyPublishers.ofString("\r\n--boundary--\r\n"));
        return send(request(path + "?PHASE=RUN&UPLOAD=m,param:m&" + form(adql))
                .header("Content-Type", "multipart/form-data; boundary=boundary")
                .POST(body));
    }

    public HttpResponse<String> upload(String path, String adql, String file) {
        return upload(path, adql, BodyPublishers.ofString(file));
    }

    /** Returns the path of the job that a request created, which stays the same when the service moves. */
    public static String jobOf(HttpResponse<String> creation) {
        assertThat(creation.statusCode()).as(creation.body()).isEqualTo(303);
        return creation.headers().firstValue("Location").orElseThrow().replaceFirst(".*/async", "/async");
    }

    /** Returns the phase in which a job ends. */
    public String awaitEnd(String job) {
        Await.until("the end of " + job, () -> hasEnded(job));
        return get(job + "/phase").body();
    }

    boolean hasEnded(String job) {
        return get(job + "/phase").body().matches("COMPLETED|ERROR|ABORTED");
    }

    void delete(String job) {
        assertThat(send(request(job).DELETE()).statusCode()).isEqualTo(303);
    }

    boolean isAvailable() {
        return get("/availability").body().contains("<available>true</available>");
    }

    /** Returns the lines of a result, less its header. */
    static List<String> rows(HttpResponse<String> answer) {
        assertThat(answer.statusCode()).as(answer::body).isEqualTo(200);
        return answer.body().lines().skip(1).toList();
    }

    /** Sends a query on a socket of its own, to be read at any pace or not at all. The answer ends with the stream. */
    Socket open(String adql) throws IOException {
        URI uri = URI.create(url);
        Socket socket = new Socket(uri.getHost(), uri.getPort());
        socket.getOutputStream().write(("GET /tap/sync?" + form(adql) + " HTTP/1.0\r\n\r\n").getBytes(UTF_8));
        return socket;
    }

    public static String form(String adql) {
        return "LANG=ADQL&FORMAT=csv&QUERY=" + URLEncoder.encode(adql, UTF_8);
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + path)).timeout(Await.PATIENCE);
    }

    HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return client.send(request.build(), BodyHandlers.ofString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        }
    }
}
