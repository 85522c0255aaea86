package org.gaiasel.db.internal.maps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.testing.TestPostgres;
import org.junit.jupiter.api.Test;

class StampTest {
    /** What a release with the same migrations and other templates might have left. */
    private static final String EARLIER = """
            CREATE FUNCTION gaiasel_internal.inner_VERSION() RETURNS float8 LANGUAGE sql RETURN 1;
            CREATE FUNCTION gaiasel_internal.outer_VERSION() RETURNS float8 LANGUAGE plpgsql
                AS 'BEGIN RETURN gaiasel_internal.inner_VERSION(); END';
            CREATE FUNCTION gaiasel_internal.m10_VERSION(other_arguments text) RETURNS float8 LANGUAGE sql RETURN 2;
            CREATE OR REPLACE FUNCTION gaiasel_internal.m10_by_id_VERSION(source_id bigint) RETURNS float8
                LANGUAGE sql RETURN gaiasel_internal.outer_VERSION();
            CREATE FUNCTION gaiasel_internal.deep_VERSION() RETURNS float8 LANGUAGE sql RETURN 3;
            CREATE FUNCTION gaiasel_internal.needed_VERSION() RETURNS float8 LANGUAGE plpgsql
                AS 'BEGIN RETURN gaiasel_internal.deep_VERSION(); END';
            CREATE FUNCTION gaiasel.released() RETURNS float8 LANGUAGE sql RETURN gaiasel_internal.needed_VERSION();
            COMMENT ON TABLE gaiasel_internal.tier IS 'STAMP'""";

    private final Database database = Database.at(TestPostgres.newDatabase());

    @Test
    void functionsFromOtherTemplatesAreReplacedAndThoseThatNothingCallsAreDropped() {
        Schema schema = new Schema(database);
        schema.install();
        new MapStore(database.jdbi()).store(TestMaps.named("flat", TestMaps.flat(0, 20.5)), false, false);
        String version = values("SELECT version FROM gaiasel_internal.versions").get(0);
        String ofVersion =
                "SELECT replace(proname, '_%1$s', '') FROM pg_proc WHERE proname ~ '%1$s'".formatted(version);
        List<String> fresh = values(ofVersion);
        String otherStamp = Definitions.STAMP.replaceFirst("\\p{XDigit}{64}", "0".repeat(64));
        database.jdbi()
                .useHandle(handle -> Statements.run(
                        handle, EARLIER.replace("VERSION", version).replace("STAMP", otherStamp)));
        assertThat(values("SELECT gaiasel.m10_by_id(0)")).containsExactly("1");
        assertThat(schema.problem().orElseThrow()).contains("another release", "gaiasel install");

        assertThat(schema.install()).isTrue();

        assertThat(schema.problem()).isEmpty();
        assertThat(values("SELECT gaiasel.m10_by_id(0) UNION ALL SELECT gaiasel.released()"))
                .containsExactly("20.5", "3");
        assertThat(values(ofVersion))
                .hasSize(fresh.size() + 2)
                .containsAll(fresh)
                .contains("needed", "deep");
    }

    private List<String> values(String query) {
        return database.jdbi().withHandle(handle -> Statements.values(handle, query));
    }
}
