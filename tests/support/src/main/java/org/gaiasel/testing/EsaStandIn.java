package org.gaiasel.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/**
 * A stand-in for ESA's archive on loopback, with the habits that are reported of it, in front of another TAP service
 * that holds the rows. A test can make it fail, stall, cut results without a word, and lose jobs.
 */
public final class EsaStandIn implements AutoCloseable {
    public static final String USER = "anne";
    public static final String PASSWORD = "p&ss word";

    private static final long ANONYMOUS_CAP = 50_000;
    private static final String CAPABILITIES =
            "<language><name>ADQL</name></language><uploadMethod/><outputLimit><hard unit='row'>3000000</hard></outputLimit>";
    private static final Pattern PART =
            Pattern.compile("(?s)name=\"([^\"]+)\"[^\r]*\r\n(?:[^\r]+\r\n)*\r\n(.*?)\r\n--[0-9a-f-]{36}");

    /** Each query that it was sent, and how: {@code sync} or {@code async}. */
    public final List<String> queries = new CopyOnWriteArrayList<>();

    public final List<String> endpoints = new CopyOnWriteArrayList<>();
    /** The phase of each job that has not been deleted. */
    public final Map<String, String> jobs = new ConcurrentHashMap<>();
    /** The answers to the next queries, in place of the right ones. */
    public final Queue<HttpHandler> faults = new ConcurrentLinkedQueue<>();

    public final Set<String> sessions = ConcurrentHashMap.newKeySet();
    public final AtomicLong rowsSent = new AtomicLong();
    public final AtomicInteger jobsToLose = new AtomicInteger();
    /** For anonymous users. It is neither declared nor flagged. */
    public volatile long cap = ANONYMOUS_CAP;
    /** Whether {@code /sync} answers that the query is too slow. */
    public volatile boolean isSlow;
    /** The queries that run out of time, as jobs too. */
    public volatile Predicate<String> timesOut = adql -> false;
    /** Whether jobs stay in EXECUTING. */
    public volatile boolean stalls;

    public volatile boolean isDown;
    /** What stands within the TAP capability. */
    public volatile String capabilities = CAPABILITIES;
    /** The document of {@code /tables}; if empty, that of the service behind. */
    public volatile String tables = "";
    /** Runs as each request comes, and again once it has had its effect and before it is answered. It may block. */
    public volatile Runnable onStep = () -> {};

    private final String backend;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Map<String, Map<String, String>> forms = new ConcurrentHashMap<>();
    private final AtomicLong ids = new AtomicLong(1_479_386_030_738L);

    public EsaStandIn(String backendTapUrl) throws IOException {
        backend = backendTapUrl;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    public String tapUrl() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/tap-server/tap";
    }

    /** The same service, at a URL by which it cannot be known for ESA's. */
    public String otherUrl() {
        return tapUrl().replace("tap-server", "other");
    }

    /** Forgets what it was asked, and works well again. */
    public void reset() {
        Stream.of(queries, endpoints, faults).forEach(Collection::clear);
        rowsSent.set(0);
        jobsToLose.set(0);
        cap = ANONYMOUS_CAP;
        isSlow = false;
        timesOut = adql -> false;
        stalls = false;
        isDown = false;
        capabilities = CAPABILITIES;
        tables = "";
    }

    /** Returns an answer with headers, which are given as names and values in turn. */
    public static HttpHandler reply(int status, String body, String... headers) {
        return exchange -> {
            for (int i = 0; i < headers.length; i += 2) {
                exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
            }
            send(exchange, status, body.getBytes(UTF_8));
        };
    }

    private void answer(HttpExchange exchange) throws IOException {
        Map<String, String> form = form(exchange);
        List<String> path = List.of(
                exchange.getRequestURI().getPath().replaceFirst("/[^/]*/", "").split("/", -1));
        String cookie = String.valueOf(exchange.getRequestHeaders().getFirst("Cookie"));
        boolean isUser = sessions.contains(cookie);
        onStep.run();
        if (isDown) {
            reply(503, "<html><head><title>Down for maintenance</title></head></html>")
                    .handle(exchange);
        } else if (path.get(0).equals("login")) {
            logIn(form).handle(exchange);
        } else if (cookie.startsWith("SESSION=") && !isUser) {
            reply(401, "").handle(exchange);
        } else {
            HttpHandler reply = switch (path.get(1)) {
                case "capabilities" ->
                    reply(200, "<capabilities><capability>" + capabilities + "</capability></capabilities>");
                case "tables" ->
                    reply(
                            200,
                            !tables.isEmpty()
                                    ? tables
                                    : new String(
                                            ask(HttpRequest.newBuilder(URI.create(backend + "/tables")))
                                                    .body(),
                                            UTF_8));
                case "deletejobs" -> reply(jobs.remove(form.getOrDefault("JOB_IDS", "")) == null ? 404 : 200, "");
                case "sync" ->
                    fault(form, "sync")
                            .orElseGet(() -> isSlow || isTooLong(form)
                                    ? reply(408, "Job timeout/aborted.")
                                    : result(form, isUser));
                default ->
                    path.size() == 2 ? fault(form, "async").orElseGet(() -> create(form)) : job(path, form, isUser);
            };
            onStep.run();
            reply.handle(exchange);
        }
    }

    private boolean isTooLong(Map<String, String> form) {
        return timesOut.test(form.getOrDefault("QUERY", ""));
    }

    private HttpHandler logIn(Map<String, String> form) {
        if (!USER.equals(form.get("username")) || !PASSWORD.equals(form.get("password"))) {
            return reply(401, "Bad credentials: " + form.get("password"));
        }
        String session = "SESSION=" + UUID.randomUUID();
        sessions.add(session);
        return reply(200, "", "Set-Cookie", session + "; Path=/tap-server; HttpOnly");
    }

    private Optional<HttpHandler> fault(Map<String, String> form, String endpoint) {
        queries.add(form.getOrDefault("QUERY", ""));
        endpoints.add(endpoint);
        return Optional.ofNullable(faults.poll());
    }

    private HttpHandler create(Map<String, String> form) {
        String id = ids.incrementAndGet() + "O";
        forms.put(id, form);
        jobs.put(id, "PENDING");
        return reply(303, "", "Location", tapUrl() + "/async/" + id);
    }

    private HttpHandler job(List<String> path, Map<String, String> form, boolean isUser) {
        String id = path.get(2);
        if ("RUN".equals(form.get("PHASE")) && jobsToLose.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
            jobs.remove(id);
        }
        String phase = jobs.computeIfPresent(id, (key, old) -> switch (form.getOrDefault("PHASE", "")) {
            case "RUN" -> "EXECUTING";
            case "ABORT" -> "ABORTED";
            default ->
                !old.equals("EXECUTING") || stalls
                        ? old
                        : isTooLong(forms.getOrDefault(id, form)) ? "ABORTED" : "COMPLETED";
        });
        if (phase == null) {
            return reply(404, "");
        }
        if ("DELETE".equals(form.get("ACTION"))) {
            jobs.remove(id);
        }
        if (path.contains("results")) {
            return result(Objects.requireNonNull(forms.get(id)), isUser);
        }
        return !form.isEmpty()
                ? reply(303, "", "Location", tapUrl() + "/async/" + id)
                : reply(200, """
                <uws:job xmlns:uws="http://www.ivoa.net/xml/UWS/v1.0"><uws:jobId><![CDATA[%s]]></uws:jobId>
                <uws:phase>%s</uws:phase><uws:quote>-1</uws:quote><uws:locationId/></uws:job>""".formatted(id, phase));
    }

    /** A result is gzipped with no header to say so, and an error is a web page. */
    private HttpHandler result(Map<String, String> form, boolean isUser) {
        String adql = form.getOrDefault("QUERY", "");
        Optional<String> refusal = EsaDialect.refusal(adql);
        if (refusal.isPresent()) {
            return errorPage(400, "Cannot parse query: " + refusal.get());
        }
        long asked = Long.parseLong(form.getOrDefault("MAXREC", "3000000"));
        Map<String, String> sent = new HashMap<>(form);
        sent.putAll(Map.of(
                "QUERY",
                EsaDialect.forBackend(adql),
                "FORMAT",
                "votable_plain",
                "MAXREC",
                "" + (isUser ? asked : Math.min(cap, asked))));
        String boundary = UUID.randomUUID().toString();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        sent.forEach((name, value) -> {
            boolean isFile = name.startsWith("upload_");
            body.writeBytes("--%s\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n"
                    .formatted(boundary, name, isFile ? "; filename=\"f\"" : "", value)
                    .getBytes(isFile ? ISO_8859_1 : UTF_8));
        });
        body.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
        HttpResponse<byte[]> answer = ask(HttpRequest.newBuilder(URI.create(backend + "/sync"))
                .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray())));
        String table = new String(answer.body(), UTF_8);
        if (answer.statusCode() != 200) {
            return errorPage(500, table.replaceAll("(?s).*value=\"ERROR\">|</INFO>.*", ""));
        }
        rowsSent.addAndGet(Pattern.compile("<TR>").matcher(table).results().count());
        String unflagged = table.replaceAll("<INFO name=\"QUERY_STATUS\" value=\"OVERFLOW\" ?/>", "");
        return exchange -> {
            ByteArrayOutputStream zipped = new ByteArrayOutputStream();
            try (OutputStream out = new GZIPOutputStream(zipped)) {
                out.write(unflagged.getBytes(UTF_8));
            }
            send(exchange, 200, zipped.toByteArray());
        };
    }

    public static HttpHandler errorPage(int status, String message) {
        return reply(
                status,
                "<html><body><ul><li><b>Message: </b>" + message + "</li></ul></body></html>",
                "Content-Type",
                "text/html");
    }

    private HttpResponse<byte[]> ask(HttpRequest.Builder request) {
        try {
            return client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("the service behind the stand-in has gone", e);
        }
    }

    private static Map<String, String> form(HttpExchange exchange) throws IOException {
        String body = new String(exchange.getRequestBody().readAllBytes(), ISO_8859_1);
        Map<String, String> form = new HashMap<>();
        if (String.valueOf(exchange.getRequestHeaders().getFirst("Content-Type"))
                .startsWith("multipart")) {
            PART.matcher(body).results().forEach(part -> form.put(part.group(1), part.group(2)));
        } else if (!body.isEmpty()) {
            Stream.of(body.split("&", -1))
                    .map(pair -> pair.split("=", 2))
                    .forEach(pair -> form.put(pair[0], URLDecoder.decode(pair[1], UTF_8)));
        }
        return form;
    }

    private static void send(HttpExchange exchange, int status, byte[] body) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders()
                    .add("Connection", "close"); // else each answer waits 40 ms for an acknowledgement
            exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
