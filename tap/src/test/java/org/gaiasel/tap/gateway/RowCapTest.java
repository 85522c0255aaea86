package org.gaiasel.tap.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.gaiasel.remote.ArchiveSettings;
import org.gaiasel.remote.Login;
import org.gaiasel.testing.EsaStandIn;
import org.gaiasel.testing.Vollt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An archive's cap on rows, here one that it neither declares nor flags, never makes an answer silently partial. */
class RowCapTest extends BeforeEsa {
    @BeforeEach
    void lowerTheCap() {
        esa.cap = 300;
    }

    @ParameterizedTest
    @ValueSource(strings = {"SELECT ra" + STARS, "SELECT " + S + STARS, "SELECT " + S + STARS + " ORDER BY ra"})
    void plainRowsAreFlagged(String adql) throws IOException {
        Reply reply = gateway.ask(adql);

        assertThat(reply.rows()).hasSize(300);
        assertThat(reply.isOverflow()).isTrue();
        assertThat(reply.infos("warning")).singleElement().asString().contains("cap of 300 rows", "--archive-user");
        assertThat(gateway.ask(adql, "FORMAT=csv").error(400)).contains("cap of 300 rows", "CSV and TSV cannot say");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT COUNT(*)" + STARS + " WHERE " + S + " > 0.5",
                "SELECT TOP 3 ra" + STARS + " ORDER BY " + S,
                "SELECT ra FROM mine.targets EXCEPT SELECT ra" + STARS,
                "SELECT u.ra FROM mine.targets AS u LEFT JOIN gaiadr3.gaia_source AS g ON g.phot_g_mean_mag > u.mag",
            })
    void whatTheMissingRowsCouldChangeIsAnError(String adql) throws IOException {
        assertThat(gateway.ask(adql).error(400))
                .contains("the answer would be wrong", "cap of 300 rows", "log in with --archive-user");
    }

    @Test
    void anAggregateByPositionIsNotReplacedButTheFormByIdIsSuggested() throws IOException {
        assertThat(gateway.ask("SELECT AVG(" + S + ")" + STARS).error(400)).contains("gaiasel_completeness_by_id");
    }

    @Test
    void anAggregateByIdIsShippedOnceItsRowsProveTooMany() throws IOException {
        String count = "SELECT COUNT(*)" + STARS + " WHERE " + BY_ID + " IS NULL AND DISTANCE(ra, dec, 45, 0) < ";
        Reply few = gateway.ask(count + "0.3");
        Reply many = gateway.ask(count + "60");

        assertThat(List.of(few.plan(), many.plan())).containsExactly("split", "ship");
        assertThat(many.value())
                .isEqualTo(stars(
                        star -> isWithin(star, 45, 0, 60) && (star.g() == null || (star.id() >> 51) % 11 == 5)));
    }

    @Test
    void aWholeResultOfTheSizeOfARoundNumberIsNotTakenForCut() throws IOException {
        long last = Sky.ALL.stream()
                .mapToLong(Sky.Star::id)
                .sorted()
                .skip(199)
                .findFirst()
                .orElseThrow();
        Reply reply = gateway.ask("SELECT COUNT(*), AVG(" + S + ")" + STARS + " WHERE source_id <= " + last);

        assertThat(reply.rows().get(0).get(0)).isEqualTo(200L);
        Vollt.requireAccepted(esa.queries);
    }

    @Test
    void aTopThatIsReachedBelowTheCapIsWhole() throws IOException {
        Reply reply = gateway.ask("SELECT TOP 50 ra" + STARS + " WHERE " + S + " > 0.9");

        assertThat(reply.rows()).hasSize(50);
        assertThat(reply.isOverflow()).isFalse();
    }

    @Test
    void aLoginLiftsTheCapAndIsRenewedWhenItsSessionEnds() throws IOException {
        try (Served user = loggedIn(EsaStandIn.PASSWORD)) {
            assertThat(user.ask("SELECT " + S + STARS).rows()).hasSize(Sky.STARS);
            esa.sessions.clear();
            Reply later = user.resultOf(user.submit("SELECT ra" + STARS));
            assertThat(later.rows()).hasSize(Sky.STARS);
            assertThat(later.text()).doesNotContain(EsaStandIn.PASSWORD, "SESSION");
        }
        try (Served stranger = loggedIn("wrong secret")) {
            assertThat(stranger.ask("SELECT ra" + STARS).error(400))
                    .contains("does not take the login as anne")
                    .doesNotContain("wrong secret");
        }
    }

    @Test
    void aServiceThatHoldsALoginAnswersOnlyToItsOwnHostAndOrigin() throws IOException {
        try (Served user = loggedIn(EsaStandIn.PASSWORD)) {
            URI own = URI.create(user.url());
            String host = "Host: " + own.getAuthority();

            assertThat(status(own, host + "\r\nOrigin: http://" + own.getAuthority()))
                    .isEqualTo(200);
            assertThat(status(own, host + "\r\nOrigin: https://example.org")).isEqualTo(403);
            assertThat(status(own, host + "\r\nSec-Fetch-Site: cross-site")).isEqualTo(403);
            assertThat(status(own, "Host: example.org:" + own.getPort())).isEqualTo(403);
        }
    }

    private static int status(URI service, String headers) throws IOException {
        try (Socket socket = new Socket(service.getHost(), service.getPort())) {
            socket.getOutputStream().write(("GET /tap/tables HTTP/1.1\r\n" + headers + "\r\n\r\n").getBytes(UTF_8));
            return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
        }
    }

    private static Served loggedIn(String password) throws IOException {
        Login login = Login.find(
                EsaStandIn.USER, esa.tapUrl(), Map.of("GAIASEL_ARCHIVE_PASSWORD", password), folder.resolve("none"));
        return Served.before(
                ArchiveSettings.of(esa.tapUrl()).with(login),
                LOCAL,
                Files.createTempDirectory(folder, "user"),
                Duration.ofMinutes(1));
    }
}
