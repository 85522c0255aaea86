package org.gaiasel.testing;

import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.gaiasel.common.Folders;
import org.gaiasel.db.embedded.EmbeddedServer;
import org.testcontainers.images.builder.Transferable;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** PostgreSQL in Docker, with the roles, the locale and the search path of the embedded server. */
final class PostgresContainer {
    private PostgresContainer() {}

    /** Returns nothing if this machine has no engine, or if the engine cannot run the image, as when it is offline. */
    static Optional<TestPostgres.Server> start() {
        if (!hasLocalEngine()) {
            return Optional.empty();
        }
        try {
            return Optional.of(run(UUID.randomUUID().toString()));
        } catch (RuntimeException e) {
            System.err.println("Testing on the embedded PostgreSQL, since Docker could not start one: " + e);
            return Optional.empty();
        }
    }

    /** An engine on another host does not count: tests talk only to loopback. */
    private static boolean hasLocalEngine() {
        String named = System.getenv("DOCKER_HOST");
        if (named != null) {
            return named.startsWith("unix://");
        }
        return Files.exists(Path.of("/var/run/docker.sock"))
                || Files.exists(Folders.home().resolve(".docker/run/docker.sock"));
    }

    private static TestPostgres.Server run(String password) {
        PortBinding onLoopback = new PortBinding(
                Ports.Binding.bindIp("127.0.0.1"), ExposedPort.tcp(PostgreSQLContainer.POSTGRESQL_PORT));
        String role = "CREATE ROLE %s LOGIN PASSWORD '%s';".formatted(EmbeddedServer.USER, password);
        PostgreSQLContainer container = new PostgreSQLContainer("postgres:18")
                .withUsername("postgres")
                .withPassword(password)
                .withEnv(
                        "POSTGRES_INITDB_ARGS",
                        "--encoding=UTF8 --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8")
                .withCommand("postgres", "-c", "search_path=public", "-c", "jit=off", "-c", "random_page_cost=1.1")
                .withSharedMemorySize(1L << 30)
                .withCopyToContainer(Transferable.of(role), "/docker-entrypoint-initdb.d/role.sql")
                .withCreateContainerCmdModifier(
                        create -> Objects.requireNonNull(create.getHostConfig()).withPortBindings(onLoopback));
        container.start();
        return new TestPostgres.Server(container.getFirstMappedPort(), password, container::stop);
    }
}
