package org.gaiasel.tap.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import org.gaiasel.remote.ArchiveSettings;
import org.gaiasel.remote.Login;
import org.gaiasel.testing.EsaStandIn;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An archive that is down, slow, full or wrong is named as the cause, and no job is left there. */
@Timeout(120)
class ArchiveFaultsTest extends BeforeEsa {
    private static final String SPLIT = "SELECT TOP 2 " + S + STARS;

    @AfterEach
    void noJobIsLeftAndTheServiceStillAnswers() throws Exception {
        await(esa.jobs::isEmpty);
        esa.reset();
        assertThat(gateway.ask(SPLIT).rows()).hasSize(2);
    }

    @Test
    void aQueryThatIsTooSlowForSyncBecomesAJobAndIsNotRepeated() throws IOException {
        esa.isSlow = true;

        assertThat(gateway.ask(SPLIT).rows()).hasSize(2);
        assertThat(esa.endpoints).containsExactly("sync", "async");

        esa.faults.addAll(List.of(EsaStandIn.reply(202, ""), EsaStandIn.reply(408, "Job timeout/aborted.")));
        assertThat(gateway.ask(SPLIT).error(400)).contains("too slow for the archive", "--archive-user");
        assertThat(esa.endpoints).hasSize(4);
    }

    @Test
    void passingFaultsAreWaitedOut() throws IOException {
        esa.faults.addAll(
                List.of(
                        EsaStandIn.reply(429, "", "Retry-After", "0"),
                        EsaStandIn.reply(503, ""),
                        EsaStandIn.reply(200, "<html><title>Maintenance</title></html>"),
                        EsaStandIn.reply(
                                200,
                                "<VOTABLE><RESOURCE><TABLE><FIELD name='c1' datatype='int'/><FIELD name='c2' datatype='int'/><FIELD name='c3' datatype='int'/><DATA><TABLEDATA><TR><TD>1</TD><TD>1</TD><TD>1</TD></TR>")));

        assertThat(gateway.ask(SPLIT).rows()).hasSize(2);
    }

    @Test
    void aLostJobIsSubmittedAgain() throws IOException {
        esa.jobsToLose.set(2);

        assertThat(gateway.resultOf(gateway.submit(SPLIT)).rows()).hasSize(2);
        assertThat(esa.endpoints).containsExactly("async", "async", "async");
    }

    @Test
    void anErrorSaysWhoseItIs() throws IOException {
        String theirs = "the archive " + esa.tapUrl() + ": ";

        assertThat(gateway.ask("SELECT nonsense" + STARS).error(400))
                .startsWith(theirs)
                .contains("unknown column nonsense");
        assertThat(esa.queries).hasSize(1);
        assertThat(gateway.ask("SELECT nonsense, " + S + STARS).error(400))
                .startsWith("line 1, column 8: unknown column nonsense");
        assertThat(gateway.ask("SELECT gaiasel_m10(ra, dec, 'absent')" + STARS).error(400))
                .startsWith("there is no map named absent");
        assertThat(esa.queries).hasSize(1);
        assertThat(gateway.ask("SELECT " + S + STARS + " WHERE 1 / (transits - 9) > 0")
                        .error(400))
                .startsWith(theirs)
                .contains("division by zero", "The query was: SELECT");
        assertThat(gateway.ask("SELECT " + S + " FROM gaiadr3.gaia_sorce").error(400))
                .contains("did you mean gaiadr3.gaia_source?");

        esa.faults.add(EsaStandIn.errorPage(500, "quota exceeded for user anonymous &lt;b&gt;"));
        assertThat(gateway.ask(SPLIT).error(503))
                .contains("quota exceeded for user anonymous <b>", "out of quota", "--archive-user");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<FIELD name='a' datatype='long'/><FIELD name='b' datatype='long'/> | <TD>1</TD><TD>2</TD> | gave 2 columns where 1 were asked for",
                "<FIELD name='a' datatype='double'/> | <TD>2497986548818067840</TD> | it may have been rounded",
            })
    void anAnswerThatIsNotWhatWasAskedForIsRefused(String fields, String cells, String why) throws IOException {
        esa.faults.add(EsaStandIn.reply(
                200,
                "<VOTABLE><RESOURCE><TABLE>%s<DATA><TABLEDATA><TR>%s</TR></TABLEDATA></DATA></TABLE></RESOURCE></VOTABLE>"
                        .formatted(fields, cells)));

        assertThat(gateway.ask("SELECT gaiasel_m10_by_id(source_id)" + STARS).error(400))
                .contains(why);
    }

    @Test
    void aResultLargerThanTheLimitIsRefused() throws IOException {
        ArchiveSettings small =
                new ArchiveSettings(esa.tapUrl(), Login.ANONYMOUS, OptionalLong.empty(), Optional.empty(), 50_000);
        try (Served limited =
                Served.before(small, LOCAL, Files.createTempDirectory(folder, "small"), Duration.ofMinutes(1))) {
            assertThat(limited.ask("SELECT *" + STARS).error(400)).contains("--archive-max-bytes");
            assertThat(esa.queries).hasSize(1);
        }
    }

    @Test
    void whileTheArchiveIsDownItsTablesAreStillListedAndLocalQueriesAnswered() throws IOException {
        Path home = Files.createTempDirectory(folder, "down");
        ArchiveSettings archive = ArchiveSettings.of(esa.tapUrl());
        Served.before(archive, LOCAL, home, Duration.ofMinutes(1)).close();
        esa.isDown = true;

        try (Served again = Served.before(archive, LOCAL, home, Duration.ofMinutes(1));
                Served first = Served.before(esa.tapUrl(), LOCAL, folder)) {
            assertThat(again.get("/tables").text()).contains("gaiadr3.extra");
            for (Served service : List.of(again, first)) {
                assertThat(service.ask("SELECT COUNT(*) FROM mine.targets").value())
                        .isEqualTo(42L);
                assertThat(service.ask(SPLIT).error(503))
                        .contains("the archive " + esa.tapUrl(), "503", "Down for maintenance");
            }
            assertThat(first.ask("SELECT COUNT(*) FROM mine.targets").infos("warning"))
                    .singleElement()
                    .asString()
                    .contains("tables are not known");
        }
    }

    @Test
    void aUrlThatIsNoTapServiceIsNamedAsSuch() throws IOException {
        try (Served wrong = Served.before(rows.url() + "/nowhere", LOCAL, folder)) {
            assertThat(wrong.ask(SPLIT).error(503)).contains("is this the base URL of a TAP service?");
        }
        assertThatThrownBy(() -> ArchiveSettings.of("eso"))
                .hasMessageEndingWith("esa, ari, aip, gavo, vizier, noirlab");
    }

    @Test
    void atMostTwoJobsRunThereAndAbortingOursEndsThem() throws Exception {
        esa.stalls = true;
        List<String> ours = List.of(gateway.submit(SPLIT), gateway.submit("SELECT ra" + STARS), gateway.submit(SPLIT));
        await(() -> Collections.frequency(esa.jobs.values(), "EXECUTING") == 2);
        assertThat(gateway.ask("SELECT COUNT(*) FROM mine.targets").value()).isEqualTo(42L);
        assertThat(esa.queries).hasSize(2);

        for (String job : ours) {
            Served.send(HttpRequest.newBuilder(URI.create(job + "/phase?PHASE=ABORT"))
                    .POST(HttpRequest.BodyPublishers.noBody()));
        }
    }

    @Test
    void aClientThatHangsUpEndsTheJob() throws Exception {
        esa.stalls = true;
        esa.isSlow = true;
        CompletableFuture<?> waiting = Served.CLIENT.sendAsync(
                gateway.request("/sync", SPLIT, null).build(), HttpResponse.BodyHandlers.discarding());
        await(() -> esa.jobs.containsValue("EXECUTING"));

        waiting.cancel(true);
    }

    @Test
    void ourTimeLimitEndsAJobAndAnAnswerThatNeverComes() throws Exception {
        esa.stalls = true;
        esa.isSlow = true;
        try (Served hasty = Served.before(
                ArchiveSettings.of(esa.tapUrl()),
                LOCAL,
                Files.createTempDirectory(folder, "hasty"),
                Duration.ofSeconds(1))) {
            assertThat(hasty.ask(SPLIT).error(400)).contains("time limit of 1 s");
            esa.faults.add(exchange -> {});
            assertThat(hasty.ask(SPLIT).error(400)).contains("time limit of 1 s");
        }
    }
}
