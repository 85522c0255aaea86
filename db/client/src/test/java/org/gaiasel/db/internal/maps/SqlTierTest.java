package org.gaiasel.db.internal.maps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.testing.TestPostgres;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Plain SQL on the embedded server, installed by a role that is no superuser. */
class SqlTierTest {
    static Database installed() {
        Database database = Database.at(TestPostgres.newDatabase());
        new Schema(database).install();
        return database;
    }

    @Nested
    class Functions extends FunctionsContract {
        @Override
        Database newDatabase() {
            return installed();
        }

        @Test
        void inliningIsRememberedAndGivesTheSameAnswers() {
            Tiers tiers = new Tiers(handle.getJdbi());
            String plan = "EXPLAIN (VERBOSE) SELECT gaiasel.completeness_by_id(id, g) FROM stars";
            try {
                tiers.choose(Tiers.Choice.BEST, Tiers.Plans.INLINE, List.of());
                tiers.choose(Tiers.Choice.BEST);
                assertThat(String.join("", Statements.values(handle, plan)).length())
                        .isGreaterThan(1_000_000);
                List.of("", "steep", "narrow").forEach(this::assertLookupsAgreeWithJava);
            } finally {
                tiers.choose(Tiers.Choice.BEST, Tiers.Plans.SMALL, List.of());
            }
            assertThat(String.join("", Statements.values(handle, plan))).hasSizeLessThan(1000);
        }
    }

    @Nested
    class Subsamples extends SamplesContract {
        @Override
        Database newDatabase() {
            return installed();
        }
    }

    @Nested
    class Replacement extends ReplacementContract {
        @Override
        Database newDatabase() {
            return installed();
        }
    }
}
