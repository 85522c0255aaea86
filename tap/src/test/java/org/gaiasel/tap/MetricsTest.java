package org.gaiasel.tap;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.gaiasel.common.Progress;
import org.gaiasel.gateway.Gateway;
import org.gaiasel.remote.ArchiveSettings;
import org.gaiasel.tap.http.BaseUrl;
import org.gaiasel.tap.monitor.LogFormat;
import org.gaiasel.tap.monitor.Monitoring;
import org.gaiasel.tap.query.ClientLimits;
import org.gaiasel.tap.query.DatabaseLimits;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.upload.UploadHosts;
import org.gaiasel.testing.EsaStandIn;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MetricsTest {
    /** Prints each sample as its name, the values of its labels in the order of their names, and its value. */
    private static final String PARSE = """
            import sys
            from prometheus_client.parser import text_string_to_metric_families as parse
            for family in parse(open(sys.argv[1]).read()):
                assert family.documentation and family.type != "unknown", family
                for sample in family.samples:
                    print(sample.name, *(value for _, value in sorted(sample.labels.items())), "=", sample.value)
            """;

    @TempDir
    private Path files;

    @Test
    void prometheusReadsWhatHappenedAndNoWordOfAUser() throws IOException {
        String python = Outside.python("prometheus_client");
        Archive database = Archive.create();
        try (TapService plain = database.serve(files.resolve("plain"));
                EsaStandIn archive = new EsaStandIn(plain.tapUrl());
                Gateway gateway = new Gateway(
                        ArchiveSettings.of(archive.tapUrl()),
                        files,
                        Map.of(),
                        Duration.ZERO,
                        Progress.warningsTo(warning -> {}))) {
            assertThat(metrics(plain).status()).isEqualTo(404);
            archive.isDown = true;
            try (TapService service = database.serve(settings(gateway))) {
                Visitor visitor = Visitor.to(service);
                assertThat(gateway.awaitListing(Duration.ofSeconds(20))).isPresent();
                int bytes = visitor.sync("SELECT name FROM gaiasel.models", "FORMAT=csv", "RUNID=secret")
                                .body()
                                .length()
                        + visitor.sync("SELECT secret FROM gaiasel.models")
                                .body()
                                .length();
                String job = visitor.submit("SELECT 1 FROM gaiasel.models");
                visitor.get("/async/secret");
                visitor.get("/secret");
                visitor.get("/tables/secret");
                Archive.await(
                        "the last request to be counted",
                        () -> metrics(service).body().contains("/tap/tables/"));

                Answer answer = metrics(service);
                Path text = Files.writeString(files.resolve("metrics"), answer.body());
                Map<String, Double> samples = Run.of(python, "-c", PARSE, text.toString())
                        .output()
                        .lines()
                        .map(line -> line.split(" = ", 2))
                        .collect(toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));

                assertThat(answer.header("Content-Type"))
                        .startsWith("text/plain")
                        .contains("version=0.0.4");
                assertThat(answer.body()).doesNotContain("secret", job.replaceFirst(".*/", ""));
                assertThat(samples.keySet())
                        .allMatch(name -> name.startsWith("gaiasel_"))
                        .contains("gaiasel_connections records idle", "gaiasel_connections queries active");
                assertThat(samples)
                        .containsEntry("gaiasel_requests_total /tap/sync 200", 1.0)
                        .containsEntry("gaiasel_requests_total /tap/sync 400", 1.0)
                        .containsEntry("gaiasel_requests_total /tap/async/{id} 404", 1.0)
                        .containsEntry("gaiasel_requests_total other 404", 1.0)
                        .containsEntry("gaiasel_request_duration_seconds_bucket 600.0 /tap/sync", 2.0)
                        .containsEntry("gaiasel_query_duration_seconds_count sync ERROR", 1.0)
                        .containsEntry("gaiasel_sent_bytes_total /tap/sync", (double) bytes)
                        .containsEntry("gaiasel_rows_total sync", (double) database.count("gaiasel.models"))
                        .containsEntry("gaiasel_jobs PENDING", 1.0)
                        .containsEntry("gaiasel_jobs QUEUED", 0.0)
                        .containsEntry("gaiasel_queries_running", 0.0)
                        .containsEntry("gaiasel_queries_waiting", 0.0);
                assertThat(samples.get("gaiasel_archive_call_duration_seconds_count 503"))
                        .isPositive();
            }
        }
    }

    private static Answer metrics(TapService service) {
        return Visitor.to(service).get(service.tapUrl().replace("/tap", "/metrics"));
    }

    private ServiceSettings settings(Gateway gateway) {
        return new ServiceSettings(
                new BaseUrl(null),
                files.resolve("jobs"),
                Limits.DEFAULT,
                UploadHosts.NONE,
                Duration.ZERO,
                Optional.of(gateway),
                DatabaseLimits.NONE,
                ClientLimits.DEFAULT,
                new Monitoring(LogFormat.TEXT, true));
    }
}
