package org.gaiasel.e2e.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.ScratchInstallation;
import org.gaiasel.testing.ScratchServer;
import org.gaiasel.testing.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be shown of the images with no Docker engine. */
class DockerTest {
    private static final String PASSWORD = "it's $a \\ :password";

    @Test
    void theScriptsMakeADatabaseServeFromItAndTellItsHealth(@TempDir Path folder) throws IOException {
        Outside.postgresExtension("pg_sphere");
        Outside.program("curl");
        Path program = folder.resolve("opt");
        Run.of(script("unpack.sh"), Tarball.file().toString(), program.toString())
                .output();
        assertThat(program.resolve("lib")).isDirectoryNotContaining("glob:**darwin*");

        try (ScratchServer server = ScratchInstallation.in(folder, ScratchInstallation.Build.OPTIMISED)
                .start()) {
            Map<String, String> database =
                    Map.of("PGHOST", "127.0.0.1", "PGPORT", "" + server.port(), "GAIASEL_PASSWORD", PASSWORD);
            Run.of(List.of(script("create-database.sh")), database).output();
            Map<String, String> container = Map.of(
                    "PATH",
                    program.resolve("bin") + File.pathSeparator + System.getenv("PATH"),
                    "GAIASEL_HOME",
                    folder.resolve("home").toString(),
                    "GAIASEL_DB",
                    "postgresql://gaiasel@127.0.0.1:" + server.port() + "/gaiasel",
                    "PGPASSWORD",
                    PASSWORD,
                    "GAIASEL_PUBLIC_URL",
                    "",
                    "GAIASEL_PORT",
                    "0");

            try (Service service = Service.start(List.of(script("start.sh"), "serve"), container)) {
                assertThat(service.process().info().command().orElseThrow()).endsWith("java");
                assertThat(Run.of(List.of(script("start.sh"), "status"), container)
                                .output())
                        .containsPattern("Tier +native");
                assertThat(health(service)).as("with no map").isNotZero();

                Path map = Files.writeString(folder.resolve("map.csv"), "hpx_order,hpx,m10\n0,0,21\n");
                Run.of(List.of(script("start.sh"), "map", "load", map.toString()), container)
                        .output();
                assertThat(health(service)).isZero();
            }
        }
    }

    @Test
    void composeNeedsBothPasswords() {
        Run without = composeConfig(Map.of("POSTGRES_PASSWORD", "first", "GAIASEL_PASSWORD", ""));
        assertThat(without.status()).isNotZero();
        assertThat(without.err()).contains("choose a password for the role gaiasel");
        assertThat(composeConfig(Map.of("POSTGRES_PASSWORD", "", "GAIASEL_PASSWORD", "second"))
                        .err())
                .contains("choose a password for the superuser");

        assertThat(composeConfig(Map.of("POSTGRES_PASSWORD", "first", "GAIASEL_PASSWORD", "second"))
                        .output())
                .contains("PGPASSWORD: second", "context: " + Outside.checkout(), "database:/var/lib/postgresql/data");
    }

    private static int health(Service service) {
        String port = "" + URI.create(service.tapUrl()).getPort();
        return Run.of(List.of(script("health.sh")), Map.of("GAIASEL_PORT", port))
                .status();
    }

    private static Run composeConfig(Map<String, String> variables) {
        return Run.of(
                List.of(Outside.program("docker-compose"), "--file", script("compose.yaml"), "config"), variables);
    }

    private static String script(String name) {
        return Outside.checkout().resolve("docker").resolve(name).toString();
    }
}
