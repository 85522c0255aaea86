package org.gaiasel.tap.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaiasel.common.Progress;
import org.gaiasel.db.internal.Database;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.gateway.Gateway;
import org.gaiasel.remote.ArchiveSettings;
import org.gaiasel.tap.ServiceSettings;
import org.gaiasel.tap.TapService;
import org.gaiasel.tap.http.BaseUrl;
import org.gaiasel.tap.http.Port;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.upload.UploadHosts;

/** A service on loopback, with or without an archive behind it, and a plain client of it. */
record Served(TapService service, Optional<Gateway> gateway, Path folder) implements AutoCloseable {
    static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Served plain(Database database, Path parent, long maxRows) throws IOException {
        return start(
                database,
                Files.createTempDirectory(parent, "service"),
                Optional.empty(),
                maxRows,
                Limits.DEFAULT.syncTime());
    }

    static Served before(String archive, Database database, Path parent) throws IOException {
        return before(
                ArchiveSettings.of(archive),
                database,
                Files.createTempDirectory(parent, "gateway"),
                Limits.DEFAULT.syncTime());
    }

    /** Keeps its cache in this very folder. */
    static Served before(ArchiveSettings archive, Database database, Path folder, Duration time) {
        Gateway gateway = new Gateway(
                archive, folder.resolve("cache"), Map.of(), Duration.ofMillis(1), Progress.warningsTo(warning -> {}));
        gateway.awaitListing(Duration.ofMinutes(1));
        return start(database, folder, Optional.of(gateway), Limits.DEFAULT.maxRows(), time);
    }

    private static Served start(
            Database database, Path folder, Optional<Gateway> gateway, long maxRows, Duration time) {
        Limits usual = Limits.DEFAULT;
        Limits limits = new Limits(
                Math.min(usual.defaultRows(), maxRows),
                maxRows,
                time,
                usual.jobTime(),
                usual.jobRetention(),
                usual.uploadBytes(),
                usual.text(),
                4,
                4,
                usual.queued(),
                usual.storedJobs(),
                usual.storedBytes());
        ServiceSettings settings = new ServiceSettings(
                new BaseUrl(null), folder.resolve("jobs"), limits, UploadHosts.NONE, Duration.ZERO, gateway);
        return new Served(TapService.start(database, Port.take("127.0.0.1", 0), settings), gateway, folder);
    }

    String url() {
        return service.tapUrl();
    }

    /** Parameters are written {@code NAME=value}. A query that names TAP_UPLOAD gets the targets as {@code t1}. */
    Reply ask(String adql, String... more) throws IOException {
        return new Reply(send(request("/sync", adql, adql.contains("TAP_UPLOAD") ? targets() : null, more)), folder);
    }

    /** Starts a job, and returns its URL. */
    String submit(String adql) throws IOException {
        return send(request("/async", adql, adql.contains("TAP_UPLOAD") ? targets() : null, "PHASE=RUN"))
                .headers()
                .firstValue("Location")
                .orElseThrow();
    }

    Reply resultOf(String job) throws IOException {
        while (get(job + "?WAIT=30").text().matches("(?s).*phase>(QUEUED|EXECUTING).*")) {
            Thread.onSpinWait();
        }
        Reply result = get(job + "/results/result");
        return result.status() == 200 ? result : get(job + "/error");
    }

    Reply get(String path) throws IOException {
        return new Reply(
                send(HttpRequest.newBuilder(URI.create(path.startsWith("http") ? path : url() + path))), folder);
    }

    HttpRequest.Builder request(String path, String adql, byte[] upload, String... more) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        String start = "--b\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n";
        Stream.concat(
                        Stream.of("LANG=ADQL", "QUERY=" + adql, upload == null ? "RUNID=" : "UPLOAD=t1,param:file"),
                        Stream.of(more))
                .map(parameter -> parameter.split("=", 2))
                .forEach(pair -> body.writeBytes((start.formatted(pair[0], "") + pair[1] + "\r\n").getBytes(UTF_8)));
        if (upload != null) {
            body.writeBytes(start.formatted("file", "; filename=\"t1\"").getBytes(UTF_8));
            body.writeBytes(upload);
            body.writeBytes("\r\n".getBytes(UTF_8));
        }
        body.writeBytes("--b--\r\n".getBytes(UTF_8));
        return HttpRequest.newBuilder(URI.create(path.startsWith("http") ? path : url() + path))
                .header("Content-Type", "multipart/form-data; boundary=b")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray()));
    }

    static HttpResponse<byte[]> send(HttpRequest.Builder request) throws IOException {
        try {
            return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    private static byte[] targets() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        OutputFormat.VOTABLE.write(Sky.targets(), Heading.of("t1"), out);
        return out.toByteArray();
    }

    @Override
    public void close() throws IOException {
        service.close();
        if (gateway.isPresent()) {
            gateway.get().close();
        }
    }
}
