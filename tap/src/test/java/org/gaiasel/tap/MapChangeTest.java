package org.gaiasel.tap;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapChangeTest {
    /** The planner waits at x, between a and b, for whoever holds lock 1. The service itself computes c. */
    private static final String QUERY =
            "SELECT gaiasel_m10(45, 45) + 0 AS a, x, gaiasel_m10(45, 46) + 0 AS b, gaiasel_m10(45, 47) AS c FROM test.gated";

    private static final String GATE = """
            CREATE FUNCTION test.gate() RETURNS integer IMMUTABLE LANGUAGE plpgsql AS $$
            BEGIN
                PERFORM pg_advisory_xact_lock_shared(1);
                RETURN (SELECT min(x) FROM test.three);
            END $$;
            DROP TABLE test.gated;
            CREATE VIEW test.gated AS SELECT test.gate() AS x""";

    private final Archive archive = Archive.create();

    @Test
    void aQueryThatIsBeingPlannedWhileTheMapChangesReadsAndNamesOneMap(@TempDir Path jobs) {
        archive.publish("test", "gated", "SELECT 1 AS x");
        makeDefault("old", 20.25);
        try (TapService service = archive.serve(jobs, Limits.DEFAULT);
                Handle gate = archive.database().jdbi().open()) {
            Statements.run(gate, GATE + "; SELECT pg_advisory_lock(1)");
            CompletableFuture<Answer> answer =
                    CompletableFuture.supplyAsync(() -> Visitor.to(service).sync(QUERY, "FORMAT=votable/td"));
            while (!answer.isDone()
                    && Statements.values(gate, "SELECT pid FROM pg_locks WHERE NOT granted")
                            .isEmpty()) {
                LockSupport.parkNanos(10_000_000);
            }

            makeDefault("new", 20.75);
            Statements.run(gate, "SELECT pg_advisory_unlock(1)");

            assertThat(String.join("", answer.join().lines()))
                    .contains(
                            "<TD>20.75</TD><TD>1</TD><TD>20.75</TD><TD>20.75</TD>",
                            "name=\"gaiasel_map\" value=\"new\"");
        }
    }

    private void makeDefault(String name, double m10) {
        M10Map map = M10Map.builder(Model.CG23).add(0, 0, m10).build();
        new MapStore(archive.database().jdbi()).store(new NewMap(name, map, "a test", null, true), false, true);
    }
}
