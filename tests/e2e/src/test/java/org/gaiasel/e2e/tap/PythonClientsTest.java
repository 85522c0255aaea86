package org.gaiasel.e2e.tap;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks are in the scripts, which use each library as its users do. */
@ExtendWith(ConeService.Shared.class)
class PythonClientsTest {
    @ParameterizedTest
    @ValueSource(strings = {"pyvo", "astroquery"})
    void theClientWorks(String client, ConeService service, @TempDir Path home) throws URISyntaxException {
        Path script = Path.of(getClass().getResource("with_" + client + ".py").toURI());
        Run run = Run.of(
                List.of(Outside.python(client), script.toString()),
                Map.of(
                        "TAP_URL",
                        service.url(),
                        "XDG_CACHE_HOME",
                        home.toString(),
                        "XDG_CONFIG_HOME",
                        home.toString()));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).containsPattern("Ran [1-9]\\d* tests");
    }
}
