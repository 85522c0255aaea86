package org.gaiasel.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gaiasel.remote.FlakyService.RESULT;
import static org.gaiasel.remote.FlakyService.job;
import static org.gaiasel.remote.FlakyService.reply;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.gaiasel.common.Progress;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.remote.FlakyService.Request;
import org.gaiasel.udf.GaiaselException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class TapClientTest {
    private static final RemoteCone CONE = new RemoteCone("gaiadr3.gaia_source", new Cone(-10, -1e-5, 0.5), Map.of());

    private final List<String> warnings = new CopyOnWriteArrayList<>();

    @TempDir
    private Path cache;

    private FlakyService service;
    private TapClient client;

    @BeforeEach
    void start() throws IOException {
        service = new FlakyService();
        client = client(service.url("/tap"));
    }

    @AfterEach
    void stop() throws IOException {
        client.close();
        service.close();
    }

    @Test
    void onlyTracersAndTheirColumnsAreAskedForAndNothingIsLeftBehind() throws IOException {
        Path file = CONE.fetchTracers(client, 10).file();
        assertThat(file).hasContent(RESULT).hasFileName("cone_350_-0.00001_0.5.vot");
        assertThat(service.forms)
                .singleElement()
                .asString()
                .contains("MAXREC=2000000000")
                .contains(
                        "QUERY=SELECT source_id, phot_g_mean_mag, astrometric_matched_transits FROM gaiadr3.gaia_source"
                                + " WHERE 1 = CONTAINS(POINT('ICRS', ra, dec), CIRCLE('ICRS', 350, -0.00001, 0.5))"
                                + " AND astrometric_matched_transits <= 10 AND phot_g_mean_mag IS NOT NULL");
        assertThat(service.jobs).isEmpty();
        assertThat(warnings).isEmpty();
        client.close();
        assertThat(file.getParent()).doesNotExist();
    }

    @Test
    void aTableMayHaveOtherNamesAndNoIds() {
        Map<Role, String> named = Map.of(Role.SOURCE_ID, "", Role.RA, "RA_ICRS", Role.G, "G \"mag\"");
        new RemoteCone("\"I/355/gaiadr3\"", CONE.cone(), named).fetchTracers(client, 12);
        assertThat(service.forms.get(0))
                .contains("SELECT RA_ICRS, dec, \"G \"\"mag\"\"\", astrometric_matched_transits FROM \"I/355/gaiadr3\"")
                .contains("<= 12");
    }

    @ParameterizedTest
    @EnumSource(names = {"CREATE", "RUN", "POLL", "RESULT"})
    void passingFaultsAreRetriedOnTheSameJob(Request request) {
        service.next(request, reply(503, "busy"), HttpExchange::close, reply(502, ""), reply(429, ""));
        assertThat(CONE.fetchAll(client).file()).hasContent(RESULT);
        assertThat(service.forms).hasSize(1);
        assertThat(warnings.get(0)).contains("HTTP status 503: busy; trying again");
    }

    @Test
    void aServiceThatAsksForAPauseGetsIt() {
        service.next(Request.CREATE, exchange -> {
            exchange.getResponseHeaders().add("Retry-After", "1");
            reply(503, "").handle(exchange);
        });
        CONE.fetchAll(client);
        assertThat(warnings).singleElement().asString().endsWith("trying again in 1 s");
    }

    @Test
    void aResultThatIsCutOffOrIsAWebPageIsFetchedAgain() {
        service.next(Request.RESULT, reply(200, RESULT.substring(0, 150)), reply(200, "<html></html>"), reply(200, ""));
        assertThat(CONE.fetchAll(client).file()).hasContent(RESULT);
        assertThat(warnings).hasSize(3);
    }

    @Test
    void aJobThatIsLostOrFailsForAWhileIsSubmittedAgain() {
        service.next(Request.POLL, reply(404, ""), failed("transient", "restarting"));
        assertThat(CONE.fetchAll(client).file()).hasContent(RESULT);
        assertThat(service.forms).hasSize(3);
        assertThat(service.jobs).isEmpty();
    }

    @Test
    void aFaultThatLastsEndsTheAttempt() {
        service.next(
                Request.RESULT,
                Collections.nCopies(Retries.ATTEMPTS, reply(500, "disk full")).toArray(HttpHandler[]::new));
        fails().hasMessageEndingWith("/tap: the server answered with HTTP status 500: disk full");
    }

    @Test
    void aFailedQueryIsReportedInTheWordsOfTheService() {
        service.next(Request.POLL, failed("fatal", "no column\n ra"));
        fails().hasMessageContaining("the query failed: no column ra\nThe query was: SELECT * FROM");
        assertThat(service.forms).hasSize(1);
    }

    @Test
    void aRefusalIsNotRetried() {
        service.next(Request.CREATE, reply(403, "<VOTABLE><INFO name='QUERY_STATUS' value='ERROR'>n &gt; 5</INFO>"));
        fails().hasMessageEndingWith("HTTP status 403: n > 5");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"OVERFLOW, row limit (OVERFLOW)", "ERROR, failed part way: ERROR: time is up"})
    void aResultThatIsNotWholeIsRefusedEvenIfItIsGzipped(String status, String message) {
        String info = "<INFO name='QUERY_STATUS' value='" + status + "'>time is up</INFO>";
        service.next(Request.RESULT, exchange -> {
            exchange.sendResponseHeaders(200, 0);
            try (OutputStream out = new GZIPOutputStream(exchange.getResponseBody())) {
                out.write(RESULT.replace("</TABLE>", "</TABLE>" + info).getBytes(UTF_8));
            }
        });
        fails().hasMessageContaining(message);
    }

    @Test
    void closingFromAnotherThreadDeletesTheRunningJob() throws IOException, InterruptedException {
        service.phaseAfterRun = "EXECUTING";
        CompletableFuture<?> fetch = CompletableFuture.runAsync(() -> CONE.fetchAll(client));
        while (!service.jobs.containsValue("EXECUTING")) {
            Thread.sleep(5);
        }
        client.close();
        assertThat(service.jobs).isEmpty();
        assertThatThrownBy(fetch::join).hasCauseInstanceOf(GaiaselException.class);
        assertThat(service.forms).hasSize(1);
    }

    @Test
    void aJobThatCannotBeDeletedIsOnlyAWarning() {
        service.next(Request.DELETE, reply(500, ""));
        assertThat(CONE.fetchAll(client).file()).hasContent(RESULT);
        assertThat(warnings).singleElement().asString().contains("cannot delete the job");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/tap/", "/tap/sync", "/tap/async/", "/old"})
    void theUrlMayEndInAnEndpointOrHaveMoved(String path) throws IOException {
        try (TapClient other = client(service.url(path))) {
            assertThat(CONE.fetchAll(other).file()).hasContent(RESULT);
        }
    }

    @Test
    void wrongAddressesAndConesAreNamed() throws IOException {
        try (TapClient other = client(service.url("/elsewhere"))) {
            assertThatThrownBy(() -> CONE.fetchAll(other)).hasMessageEndingWith("the base URL of a TAP service?");
        }
        assertThatThrownBy(() -> client("gaia")).hasMessageStartingWith("gaia is not the base URL");
        assertThatThrownBy(() -> new Cone(10, 200, 1)).hasMessageStartingWith("declination 200");
        assertThatThrownBy(() -> new Cone(10, 20, Double.NaN)).hasMessageContaining("radius");
        assertThatThrownBy(() -> new RemoteCone("I/355", CONE.cone(), Map.of())).hasMessageContaining("double quotes");
    }

    private AbstractThrowableAssert<?, ?> fails() {
        AbstractThrowableAssert<?, ?> fault =
                assertThatThrownBy(() -> CONE.fetchAll(client)).isInstanceOf(GaiaselException.class);
        assertThat(service.jobs).isEmpty();
        return fault;
    }

    private static HttpHandler failed(String type, String message) {
        return job(
                "ERROR",
                "<u:errorSummary type='%s'><u:message>%s</u:message></u:errorSummary>".formatted(type, message));
    }

    private TapClient client(String url) {
        return new TapClient(
                ArchiveSettings.of(url), cache, Map.of(), Duration.ofMillis(1), Progress.warningsTo(warnings::add));
    }
}
