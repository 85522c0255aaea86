package org.gaiasel.tap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.stream.Stream;

/** A plain HTTP client with cookies of its own, which follows no redirect. Parameters are written {@code NAME=value}. */
record Visitor(String tapUrl, HttpClient client) {

    static Visitor to(TapService service) {
        return new Visitor(
                service.tapUrl(),
                HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .cookieHandler(new CookieManager())
                        .build());
    }

    Answer sync(String adql, String... more) {
        return post("/sync", query(adql, more));
    }

    /** Returns the new job's URL. */
    String submit(String adql, String... more) {
        return post("/async", query(adql, more)).location();
    }

    /** Waits for a job to end, and returns its document. */
    Answer awaitEnd(String job) {
        Answer answer = get(job);
        while (answer.text("phase").matches("QUEUED|EXECUTING")) {
            answer = get(job + "?WAIT=-1&PHASE=" + answer.text("phase"));
        }
        return answer;
    }

    Answer get(String path) {
        return send(request(path));
    }

    Answer delete(String path) {
        return send(request(path).DELETE());
    }

    Answer post(String path, String... parameters) {
        return send(request(path)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(encode(parameters))));
    }

    /** Sends a file as the upload named m. */
    Answer upload(String path, byte[] file, String... parameters) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        String start = "--<boundary>\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n";
        Stream.concat(Stream.of(parameters), Stream.of("UPLOAD=m,param:file"))
                .map(parameter -> parameter.split("=", 2))
                .forEach(pair -> body.writeBytes((start.formatted(pair[0], "") + pair[1] + "\r\n").getBytes(UTF_8)));
        body.writeBytes(start.formatted("file", "; filename=\"../x\"").getBytes(UTF_8));
        body.writeBytes(file);
        body.writeBytes("\r\n--<boundary>--\r\n".getBytes(UTF_8));
        return send(request(path)
                .header("Content-Type", "multipart/form-data; boundary=\"<boundary>\"")
                .POST(BodyPublishers.ofByteArray(body.toByteArray())));
    }

    static String[] query(String adql, String... more) {
        return Stream.concat(Stream.of("LANG=ADQL", "QUERY=" + adql), Stream.of(more))
                .toArray(String[]::new);
    }

    static String encode(String... parameters) {
        return Stream.of(parameters)
                .map(parameter -> parameter.split("=", 2))
                .map(pair -> pair[0] + "=" + URLEncoder.encode(pair[1], UTF_8))
                .collect(joining("&"));
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(path.startsWith("http") ? path : tapUrl + path));
    }

    Answer send(HttpRequest.Builder request) {
        try {
            return new Answer(client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        }
    }
}
