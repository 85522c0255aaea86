package org.gaiasel.db.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.PublishedTable.StoredColumn;
import org.gaiasel.common.sql.SkyIndex;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.CoordinateSystem;
import org.gaiasel.common.table.DataType;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.testing.TestPostgres;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class PublishedTablesTest {
    private static Handle handle;

    @BeforeAll
    static void install() {
        Database database = Database.at(TestPostgres.newDatabase());
        new Schema(database).install();
        handle = database.jdbi().open();
    }

    @AfterAll
    static void disconnect() {
        handle.close();
    }

    @Test
    void aTableComesBackAsItWasPublishedUntilItIsUnpublished() {
        PublishedTable table = stars("survey", "stars");
        PublishedTables.publish(handle, table);
        assertThat(PublishedTables.find(handle, table.name())).contains(table);

        assertThat(PublishedTables.unpublish(handle, table.name())).isTrue();
        assertThat(PublishedTables.find(handle, table.name())).isEmpty();
    }

    @Test
    void aTableIsSimulatedByItsRecordWhateverItsDescriptionSays() {
        PublishedTable real = stars("survey", "mock");
        PublishedTables.publish(
                handle,
                new PublishedTable(
                        real.name(),
                        real.name(),
                        false,
                        "Some stars",
                        real.columns(),
                        Set.of(),
                        Optional.empty(),
                        true));

        assertThat(PublishedTables.find(handle, real.name()).orElseThrow().isSimulated())
                .isTrue();
        assertThat(real.isSimulated()).isFalse();
        assertThat(stars("Simulated", "mock").isSimulated()).isTrue();
    }

    @Test
    void publishingAgainChangesTheRevision() {
        PublishedTables.publish(handle, stars("survey", "again"));
        String before = PublishedTables.revision(handle);
        PublishedTables.publish(handle, stars("survey", "again"));
        assertThat(PublishedTables.revision(handle)).isNotEqualTo(before);
    }

    @Test
    void tapSchemaQuotesTheNamesThatAdqlMustQuote() {
        PublishedTables.publish(handle, stars("public", "my stars"));
        assertThat(handle.select(
                                "SELECT column_name FROM gaiasel_internal.tap_columns WHERE table_name = ? ORDER BY column_index",
                                "\"public\".\"my stars\"")
                        .mapTo(String.class)
                        .list())
                .containsExactly("RA", "dec", "\"Size\"", "\"a \"\"b\"\"\"");
    }

    @Test
    void theServicesOwnSchemasAreRefused() {
        assertThatThrownBy(() -> PublishedTables.publish(handle, stars("tap_schema", "tables")))
                .hasMessageContaining("belongs to the TAP service");
    }

    private static PublishedTable stars(String schema, String table) {
        TableName name = new TableName(schema, table);
        return new PublishedTable(
                name,
                name,
                false,
                "Some stars",
                List.of(
                        new StoredColumn(
                                Column.of("RA", DataType.DOUBLE)
                                        .described("deg", "pos.eq.ra", "Where")
                                        .in(new CoordinateSystem("eq_FK5", "J2000", "J2016.0")),
                                "ra"),
                        new StoredColumn(Column.of("dec", DataType.DOUBLE), "dec"),
                        new StoredColumn(Column.of("Size", DataType.FLOAT_ARRAY).shaped("2", "interval"), "size"),
                        new StoredColumn(Column.of("a \"b\"", DataType.TIMESTAMP), "c4")),
                Set.of("RA", "dec"),
                Optional.of(new SkyIndex("ra", "dec")));
    }
}
