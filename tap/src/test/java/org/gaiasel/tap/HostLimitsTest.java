package org.gaiasel.tap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.gaiasel.db.internal.Database;
import org.gaiasel.tap.http.BaseUrl;
import org.gaiasel.tap.monitor.Monitoring;
import org.gaiasel.tap.query.ClientLimits;
import org.gaiasel.tap.query.DatabaseLimits;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.query.QueryBudget;
import org.gaiasel.tap.upload.UploadHosts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an ordinary role can enforce on a server that is somebody else's. */
class HostLimitsTest {
    private static final DatabaseLimits LIMITS =
            new DatabaseLimits(OptionalLong.of(64 << 20), OptionalLong.of(1 << 20), Optional.empty());

    @Test
    void sortsShareTheMemoryAndTemporaryFilesNeedTheOperator(@TempDir Path jobs) {
        Archive archive = Archive.create();
        Database superuser = Database.at(archive.url().replace("user=gaiasel", "user=postgres"));
        String database = archive.url().replaceFirst(".*/(\\w+)\\?.*", "$1");
        archive.publish("test", "setting", "SELECT 1 AS x");
        archive.execute("""
                DROP TABLE test.setting;
                CREATE VIEW test.setting AS
                SELECT setting::int AS x FROM pg_settings WHERE name IN ('work_mem', 'max_parallel_workers_per_gather');
                ALTER DATABASE %s SET work_mem = '10MB'""".formatted(database));

        assertThatThrownBy(() -> QueryBudget.on(archive.database(), LIMITS))
                .hasMessageContaining("ALTER ROLE gaiasel SET temp_file_limit = '1024kB'");
        superuser
                .jdbi()
                .useHandle(handle -> handle.execute(
                        "ALTER ROLE gaiasel IN DATABASE " + database + " SET temp_file_limit = '1024kB'"));

        try (TapService service = archive.serve(new ServiceSettings(
                new BaseUrl(null),
                jobs,
                Limits.DEFAULT,
                UploadHosts.NONE,
                Duration.ZERO,
                Optional.empty(),
                LIMITS,
                ClientLimits.DEFAULT,
                Monitoring.DEFAULT))) {
            Visitor visitor = Visitor.to(service);
            // The host's own setting is never raised. Four tables and steps get a sixteenth of the limit each.
            assertThat(visitor.sync("SELECT x FROM test.setting", "FORMAT=csv").lines())
                    .containsExactly("x", "0", "10240");
            assertThat(visitor.sync("SELECT DISTINCT a.x FROM test.setting a, test.three ORDER BY 1", "FORMAT=csv")
                            .lines())
                    .containsExactly("x", "0", "4096");
            assertThat(visitor.sync("SELECT a.x FROM test.many a, test.three b ORDER BY a.x * b.x")
                            .error(400))
                    .contains("limit of 1048576 bytes (--query-temp-files)");
        }
    }
}
