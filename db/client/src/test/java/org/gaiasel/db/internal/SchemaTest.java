package org.gaiasel.db.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.gaiasel.migrations.Migrations;
import org.gaiasel.testing.TestPostgres;
import org.junit.jupiter.api.Test;

class SchemaTest {
    private static final String OUTSIDE_OURS = """
            SELECT nspname || '.' || name
            FROM (SELECT relnamespace, relname FROM pg_class UNION ALL SELECT pronamespace, proname FROM pg_proc) AS t(oid, name)
            JOIN pg_namespace USING (oid)
            WHERE nspname NOT IN ('gaiasel', 'gaiasel_internal', 'pg_toast') ORDER BY 1""";

    private final Database database = Database.at(TestPostgres.newDatabase());
    private final Schema schema = new Schema(database);

    @Test
    void installsOnceAndOnlyInItsOwnSchemas() {
        List<String> before = outsideOurs();
        assertThatThrownBy(schema::requireCurrent)
                .hasMessageContaining("is not installed")
                .hasMessageNotContaining("password");

        assertThat(schema.install()).isTrue();
        assertThat(schema.version()).isEqualTo(Migrations.LATEST_VERSION);
        assertThat(schema.install()).isFalse();
        assertThat(outsideOurs()).isEqualTo(before);
    }

    @Test
    void aNewerSchemaIsRefused() {
        schema.install();
        database.jdbi()
                .useHandle(handle -> handle.execute(
                        "UPDATE gaiasel_internal.flyway_schema_history SET version = '999' WHERE version = '1'"));
        assertThatThrownBy(schema::install)
                .hasMessageContaining("schema version 999")
                .hasMessageContaining("use a newer gaiasel");
    }

    private List<String> outsideOurs() {
        return database.jdbi()
                .withHandle(handle ->
                        handle.select(OUTSIDE_OURS).mapTo(String.class).list());
    }
}
