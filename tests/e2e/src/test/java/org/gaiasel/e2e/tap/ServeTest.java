package org.gaiasel.e2e.tap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(ConeService.Shared.class)
class ServeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "gaiasel_completeness(ra, dec, phot_g_mean_mag)) FROM gaiadr3.gaia_source",
                "gaiasel_completeness_by_id(source_id, phot_g_mean_mag)) FROM gaiadr3.gaia_source",
                "gaiasel_completeness_galactic(l, b, phot_g_mean_mag)) FROM gaiadr3.gaia_source",
                "gaiasel_completeness_from_m10(phot_g_mean_mag, m10)) FROM gaiadr3.gaia_source"
                        + " JOIN gaiasel.m10_hpx7 ON hpx = source_id / 35184372088832"
            })
    void everyFormGivesTheSameMean(String rest, ConeService service) {
        assertThat(Sync.csv(service.url(), "SELECT COUNT(*), AVG(" + rest)
                        .body()
                        .lines())
                .last()
                .asString()
                .matches(ConeService.EXPECTED_MEAN);
    }

    @Test
    void queryJoinsTheDatabaseThatServeRuns(ConeService service, @TempDir Path folder) throws IOException {
        Gaiasel gaiasel = Gaiasel.in(service.dataDir());
        assertThat(gaiasel.run("query", ConeService.MEAN).output())
                .matches("n,p\\R" + ConeService.EXPECTED_MEAN + "\\R");

        Path file = folder.resolve("mean.vot");
        gaiasel.run("query", ConeService.MEAN, "--output", file).output();
        assertThat(file).content().contains("name=\"gaiasel_map\" value=\"m10_order6\"");

        String before = Files.readString(file);
        Run mistake = gaiasel.run("query", "SELECT paralax FROM gaiadr3.gaia_source", "--output", file);
        assertThat(mistake.status()).isEqualTo(1);
        assertThat(mistake.err())
                .startsWith("gaiasel: line 1, column 8")
                .contains("parallax")
                .hasLineCount(1);
        assertThat(file).hasContent(before);
    }

    @Test
    void aTakenPortIsExplained(ConeService service) throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Run run = Gaiasel.in(service.dataDir())
                    .with("GAIASEL_PORT", "" + taken.getLocalPort())
                    .run("serve");
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err())
                    .contains("port " + taken.getLocalPort(), "--port")
                    .hasLineCount(1);
        }
    }

    @Test
    void whatWasLoadedIsServedAgainAfterARestart(@TempDir Path dataDir) {
        Gaiasel gaiasel = Gaiasel.in(dataDir);
        Service first = ConeService.start(gaiasel);
        first.close();
        assertThat(first.printed()).doesNotContain("Exception", "WARN", "ERROR");

        try (Service again = gaiasel.with("GAIASEL_MAX_ROWS", "2").start("serve")) {
            assertThat(Sync.csv(again.tapUrl(), ConeService.MEAN).body()).containsPattern(ConeService.EXPECTED_MEAN);
            assertThat(Sync.csv(again.tapUrl(), "SELECT ra FROM gaiadr3.gaia_source")
                            .body())
                    .hasLineCount(1 + 2);
        }
    }

    @Test
    void otherFilesForTheSameTableAreRefusedWithAdvice(ConeService service) {
        Run run = Gaiasel.in(service.dataDir())
                .run("serve", "--port", 0, "--catalog", Outside.shared("data/edr3_allsky.fits"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("gaiadr3.gaia_source", "catalog load");
    }
}
