package org.gaiasel.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.gaiasel.testing.Service;

/** One-row lookups of one client, alone and while others keep 32 heavy queries in hand and repeat any that is refused. */
final class FairnessBenchmark implements Benchmark {
    private static final int HEAVY_QUERIES = 32;
    private static final String HEAVY =
            "SELECT COUNT(*) FROM gaiasel.m10_hpx7 a, gaiasel.m10_hpx7 b WHERE a.hpx + b.hpx < 0";
    private static final String LOOKUP = "SELECT hpx, gaiasel_m10(45, 45) FROM gaiasel.m10_hpx7 WHERE hpx = ";
    private static final String HEADER = "X-Forwarded-For";

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private record Lookups(int sent, int served, double seconds99) {}

    @Override
    public void run(Bench bench, Report report) throws Exception {
        int millis = bench.rows(15_000);
        for (int greedyClients : new int[] {1, HEAVY_QUERIES / 2}) {
            try (Service service = bench.gaiasel().start("serve", "--max-per-client", 2, "--client-header", HEADER)) {
                lookUp(service, millis / 3);
                Lookups alone = lookUp(service, millis / 3);
                ExecutorService greedy = Executors.newCachedThreadPool();
                for (int i = 0; i < HEAVY_QUERIES; i++) {
                    String client = "192.0.2." + i % greedyClients;
                    greedy.execute(() -> keepAsking(service, client));
                }
                Lookups beside = lookUp(service, millis);
                greedy.shutdownNow();

                String work = "Lookups beside %d heavy queries of %s, `--max-per-client 2`"
                        .formatted(HEAVY_QUERIES, greedyClients == 1 ? "one client" : greedyClients + " clients");
                report.figure(work, String.format(Locale.ROOT, "%,d of %,d served", beside.served(), beside.sent()));
                report.beside("Their 99th percentile", beside.seconds99(), "alone", alone.seconds99());
            }
        }
    }

    /** Lookups are 10 ms apart. One that is refused counts in the percentile as endless. */
    private Lookups lookUp(Service service, int millis) throws IOException, InterruptedException {
        List<Double> seconds = new ArrayList<>();
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        for (int cell = 0; System.nanoTime() < end; cell++) {
            long start = System.nanoTime();
            HttpResponse<String> answer = ask(service, "198.51.100.1", LOOKUP + cell);
            boolean isServed = answer.statusCode() == 200 && answer.body().contains("\n" + cell + ",");
            seconds.add(isServed ? (System.nanoTime() - start) / 1e9 : Double.POSITIVE_INFINITY);
            Thread.sleep(10);
        }
        Collections.sort(seconds);
        return new Lookups(
                seconds.size(),
                (int) seconds.stream().filter(Double::isFinite).count(),
                seconds.get((int) Math.ceil(0.99 * seconds.size()) - 1));
    }

    private void keepAsking(Service service, String client) {
        try {
            while (true) {
                ask(service, client, HEAVY);
            }
        } catch (IOException | InterruptedException ended) {
            // The measurement is over.
        }
    }

    private HttpResponse<String> ask(Service service, String client, String adql)
            throws IOException, InterruptedException {
        URI uri = URI.create(service.tapUrl() + "/sync?LANG=ADQL&FORMAT=csv&QUERY=" + URLEncoder.encode(adql, UTF_8));
        return http.send(
                HttpRequest.newBuilder(uri).header(HEADER, client).build(), HttpResponse.BodyHandlers.ofString());
    }
}
