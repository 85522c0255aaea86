package org.gaiasel.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.gaiasel.common.Progress;
import org.gaiasel.remote.FlakyService.Request;
import org.gaiasel.testing.EsaStandIn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A login reaches the archive, and nobody else. */
class LoginTest {
    private static final Map<String, String> TOKEN = Map.of("GAIASEL_ARCHIVE_TOKEN", "abc123");

    @TempDir
    Path folder;

    @Test
    void aPasswordComesFromTheVariableOrElseFromTheHostsEntryInNetrc() throws IOException {
        Path netrc = Files.writeString(folder.resolve("netrc"), """
                # machine example.org login Aladdin password commented
                machine example.org login other password theirs\r
                machine example.org
                  login Aladdin password "open sesame"
                default login Aladdin password anywhere
                """);

        // The header is the example of RFC 7617.
        assertThat(Login.find("Aladdin", "https://example.org/tap", Map.of(), netrc)
                        .authorization())
                .isEqualTo("Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==");
        assertThat(Login.find("Aladdin", "https://example.org/tap", Map.of("GAIASEL_ARCHIVE_PASSWORD", "x"), netrc)
                        .form())
                .containsEntry("password", "x");
        assertThatThrownBy(() -> Login.find("Aladdin", "https://example.net/tap", Map.of(), netrc))
                .hasMessageContaining("GAIASEL_ARCHIVE_PASSWORD")
                .hasMessageContaining("machine example.net login Aladdin");
    }

    @Test
    void aLoginIsNotSentUnencryptedAcrossANetwork() {
        Login login = Login.find(null, "", TOKEN, folder);

        assertThatThrownBy(() -> ArchiveSettings.of("http://example.org/tap").with(login))
                .hasMessageContaining("never sent unencrypted");
    }

    @Test
    void aRedirectTakesNeitherTokenNorCookieToAnotherOrigin() throws IOException {
        List<String> seen = new CopyOnWriteArrayList<>();
        Function<HttpHandler, HttpHandler> noting = answer -> exchange -> {
            Headers headers = exchange.getRequestHeaders();
            seen.add(headers.getFirst("Authorization") + ", " + headers.getFirst("Cookie") + ", "
                    + headers.getFirst("User-Agent").replaceAll("[\\d.]+$", "N"));
            answer.handle(exchange);
        };
        try (FlakyService archive = new FlakyService();
                FlakyService other = new FlakyService();
                TapClient client =
                        client(ArchiveSettings.of(archive.url("/tap")).with(Login.find(null, "", TOKEN, folder)))) {
            archive.next(
                    Request.CREATE,
                    noting.apply(
                            EsaStandIn.reply(303, "", "Location", "/tap/async/j", "Set-Cookie", "SESSION=1; Path=/")));
            archive.next(Request.POLL, FlakyService.job("COMPLETED", ""));
            archive.next(
                    Request.RESULT,
                    noting.apply(EsaStandIn.reply(302, "", "Location", other.url("/tap/async/j/results/result"))));
            other.next(Request.RESULT, noting.apply(FlakyService.reply(200, FlakyService.RESULT)));

            assertThat(client.run(RemoteQuery.of("SELECT 1"), () -> {}).rows()).isOne();
        }
        assertThat(seen)
                .containsExactly(
                        "Token abc123, null, gaiasel/N", "Token abc123, SESSION=1, gaiasel/N", "null, null, gaiasel/N");
    }

    @Test
    void aJobGoesToTheQueueThatIsNamedAndAStatedCapIsTakenAsCut() throws IOException {
        try (FlakyService archive = new FlakyService();
                TapClient client = client(new ArchiveSettings(
                        archive.url("/tap"), Login.ANONYMOUS, OptionalLong.of(1), Optional.of("5m"), 1000))) {
            assertThat(client.run(RemoteQuery.of("SELECT 1"), () -> {}).isCut()).isTrue();
            assertThat(archive.forms.get(0).split("&", -1)).contains("QUEUE=5m", "MAXREC=1", "REQUEST=doQuery");
        }
    }

    @Test
    void aDownloadIsRepeatedAfterTooManyRequests() throws IOException {
        try (FlakyService server = new FlakyService()) {
            server.next(Request.RESULT, FlakyService.reply(429, ""), FlakyService.reply(200, "a map"));
            new Downloader(Map.of(), Downloader.PATIENCE)
                    .fetch(
                            server.url("/tap/async/j/results/result"),
                            folder.resolve("map"),
                            "",
                            Progress.warningsTo(warning -> {}));

            assertThat(folder.resolve("map")).hasContent("a map");
        }
    }

    private TapClient client(ArchiveSettings archive) {
        return new TapClient(archive, folder, Map.of(), Duration.ofMillis(1), Progress.warningsTo(warning -> {}));
    }
}
