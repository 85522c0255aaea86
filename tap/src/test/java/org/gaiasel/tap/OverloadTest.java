package org.gaiasel.tap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gaiasel.db.internal.Database;
import org.gaiasel.tap.query.Connections;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.query.TapFault;
import org.gaiasel.testing.TestPostgres;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverloadTest {
    private static final Archive ARCHIVE = Archive.create();

    @TempDir
    private Path jobs;

    @Test
    void shortQueriesPassLongOnesThatFillTheServiceAndItsQueue() {
        List<CompletableFuture<Answer>> endless;
        try (TapService service = ARCHIVE.serve(jobs, limits(1L << 30))) {
            Visitor visitor = Visitor.to(service);
            // Three run, one waits, and the fifth is refused, at once or after its trial.
            endless = Stream.generate(() -> CompletableFuture.supplyAsync(
                            () -> visitor.sync(Archive.ENDLESS), task -> new Thread(task).start()))
                    .limit(5)
                    .toList();
            CompletableFuture.anyOf(endless.toArray(CompletableFuture[]::new)).join();
            ARCHIVE.awaitRunningQueries(3);

            assertThat(visitor.sync("SELECT SUM(x) AS s FROM test.three", "FORMAT=csv")
                            .lines())
                    .containsExactly("s", "6");
            assertThat(visitor.sync("SELECT 1 / (x - 3) FROM test.three").error(400))
                    .contains("division by zero");
            // A large result is not short, however soon it comes, and none of it is sent.
            assertThat(visitor.sync("SELECT x, x, x FROM test.many").error(503)).contains("busy");
        }
        assertThat(endless).map(answer -> answer.join().status()).containsOnly(503);
    }

    @Test
    void aFullJobsFolderRefusesMoreUntilAJobIsDeleted() {
        String megabyte = "SELECT x FROM test.many";
        try (TapService service = ARCHIVE.serve(jobs, limits(2_000_000))) {
            Visitor visitor = Visitor.to(service);
            String first = visitor.submit(megabyte, "FORMAT=csv", "PHASE=RUN");
            assertThat(visitor.awaitEnd(first).text("phase")).isEqualTo("COMPLETED");

            Answer second = visitor.awaitEnd(visitor.submit(megabyte, "PHASE=RUN"));
            assertThat(second.text("message")).contains("limit of 2000000 bytes");
            byte[] upload = ("x\n" + "1\n".repeat(400_000)).getBytes(UTF_8);
            assertThat(visitor.upload("/async", upload).error(503)).contains("limit of 2000000 bytes");
            // The refusal also reaches a client that is still sending.
            assertThat(visitor.upload("/async", new byte[30_000_000]).error(503))
                    .contains("limit of 2000000 bytes");
            assertThat(visitor.get(first + "/results/result").lines()).hasSize(200_001);

            visitor.delete(first);
            assertThat(visitor.upload("/async", upload).status()).isEqualTo(303);
        }
    }

    @Test
    void aDatabaseThatGivesNoConnectionInTimeIsBusyAndNotAway() {
        try (Connections pool = new Connections(Database.at(TestPostgres.newDatabase()), 1);
                Handle held = pool.jdbi().open()) {
            TapFault fault = TapFault.of(catchThrowable(pool.jdbi()::open));

            assertThat(fault.kind()).isEqualTo(TapFault.Kind.UNAVAILABLE);
            assertThat(fault).hasMessageContaining("busy");
        }
    }

    /** Four queries run at once, and one may wait. */
    private static Limits limits(long storedBytes) {
        Limits usual = Limits.DEFAULT;
        Duration time = Duration.ofMinutes(1);
        return new Limits(
                usual.defaultRows(),
                usual.maxRows(),
                time,
                time,
                time,
                usual.uploadBytes(),
                usual.text(),
                4,
                1,
                1,
                9,
                storedBytes);
    }
}
