package org.gaiasel.db.internal.maps;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gaiasel.db.internal.Statements;
import org.jdbi.v3.core.Handle;

/** Some of the {@link Stars}, whole and in partitions, for holding a call to what it may add to a plan. */
final class PartitionedStars {
    /** With more, a scan of a million narrow rows would pass the cost at which PostgreSQL compiles a query. */
    private static final double MOST_COST_A_ROW = 0.075;

    private static final int ROWS = 60;
    private static final int PARTITIONS = 20;

    private final Handle handle;

    PartitionedStars(Handle handle) {
        this.handle = handle;
        Statements.run(handle, """
                CREATE TABLE whole AS SELECT * FROM stars WHERE n <= %d;
                CREATE TABLE parted (LIKE whole) PARTITION BY HASH (n)""".formatted(ROWS));
        for (int i = 0; i < PARTITIONS; i++) {
            Statements.run(
                    handle,
                    "CREATE TABLE part_%1$d PARTITION OF parted FOR VALUES WITH (MODULUS %2$d, REMAINDER %1$d)"
                            .formatted(i, PARTITIONS));
        }
        Statements.run(handle, "INSERT INTO parted TABLE whole; ANALYZE whole, parted");
    }

    void assertPlansStaySmall(String call) {
        for (String table : List.of("whole", "parted")) {
            for (String form : List.of("SELECT %s FROM %s", "SELECT n FROM %2$s WHERE %1$s > 0.5")) {
                String plan = plan(form.formatted(call, table));
                String bare = plan(form.formatted("g", table));
                assertThat(plan.length()).as(plan).isLessThanOrEqualTo(10 * bare.length());
                assertThat(cost(plan) - cost(bare)).as(plan).isLessThan(MOST_COST_A_ROW * ROWS);
                assertThat(plan).as("no call is left for a wrapper to make").doesNotContain("gaiasel.", "sample_value");
            }
        }
    }

    private String plan(String query) {
        return Statements.values(handle, "EXPLAIN (ANALYZE, VERBOSE) " + query).stream()
                .map(line -> line.replace("gaiasel.models", ""))
                .collect(joining("\n"));
    }

    private static double cost(String plan) {
        return Double.parseDouble(plan.replaceFirst("(?s).*?cost=[\\d.]+\\.\\.([\\d.]+) .*", "$1"));
    }
}
