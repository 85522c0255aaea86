package org.gaiasel.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** An {@code /async} of UWS 1.0 on loopback, whose answers to each kind of request a test can replace. */
final class FlakyService implements AutoCloseable {
    static final String RESULT = """
            <VOTABLE><RESOURCE type="results"><INFO name="QUERY_STATUS" value="OK"/>
            <TABLE><FIELD name="source_id" datatype="long"/>
            <DATA><TABLEDATA><TR><TD>4295806720123456789</TD></TR></TABLEDATA></DATA></TABLE>
            </RESOURCE></VOTABLE>""";

    enum Request {
        CREATE,
        RUN,
        POLL,
        RESULT,
        DELETE
    }

    /** The phase of each job that has not been deleted. */
    final Map<String, String> jobs = new ConcurrentHashMap<>();
    /** The forms with which they were created, decoded. */
    final List<String> forms = new CopyOnWriteArrayList<>();

    volatile String phaseAfterRun = "COMPLETED";

    private final Map<Request, Queue<HttpHandler>> faults = new ConcurrentHashMap<>();
    private final HttpServer server;

    FlakyService() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/tap/async", this::answer);
        server.createContext("/old/async", redirect(301, "/tap/async"));
        server.start();
    }

    String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    /** Answers the next requests of a kind in these ways. */
    void next(Request request, HttpHandler... answers) {
        faultsOf(request).addAll(List.of(answers));
    }

    static HttpHandler reply(int status, String body) {
        return exchange -> {
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
            exchange.close();
        };
    }

    static HttpHandler job(String phase, String more) {
        return reply(200, "<u:job xmlns:u='urn:uws'><u:phase>%s</u:phase>%s</u:job>".formatted(phase, more));
    }

    private static HttpHandler redirect(int status, String location) {
        return exchange -> {
            exchange.getResponseHeaders().add("Location", location);
            reply(status, "").handle(exchange);
        };
    }

    private void answer(HttpExchange exchange) throws IOException {
        String form = URLDecoder.decode(new String(exchange.getRequestBody().readAllBytes(), UTF_8), UTF_8);
        String[] path = exchange.getRequestURI().getPath().split("/", -1);
        String id = path.length > 3 ? path[3] : "job" + forms.size();
        Request request = path.length == 3
                ? Request.CREATE
                : form.equals("PHASE=RUN")
                        ? Request.RUN
                        : form.equals("ACTION=DELETE")
                                ? Request.DELETE
                                : path.length > 4 ? Request.RESULT : Request.POLL;
        HttpHandler fault = faultsOf(request).poll();
        (fault != null ? fault : act(request, id, form)).handle(exchange);
    }

    private HttpHandler act(Request request, String id, String form) {
        if (request != Request.CREATE && !jobs.containsKey(id)) {
            return reply(404, "no such job");
        }
        switch (request) {
            case CREATE -> {
                forms.add(form);
                jobs.put(id, "PENDING");
            }
            case RUN -> jobs.put(id, phaseAfterRun);
            case DELETE -> jobs.remove(id);
            case POLL, RESULT -> {
                return request == Request.POLL ? job(jobs.get(id), "") : reply(200, RESULT);
            }
        }
        return redirect(303, "/inner/async/" + id);
    }

    private Queue<HttpHandler> faultsOf(Request request) {
        return faults.computeIfAbsent(request, key -> new ConcurrentLinkedQueue<>());
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
