package org.gaiasel.tap;

import static org.assertj.core.api.Assertions.fail;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.gaiasel.adql.QueryLimits;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.PublishedTable.StoredColumn;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.tap.http.BaseUrl;
import org.gaiasel.tap.http.Port;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.upload.UploadHosts;
import org.gaiasel.testing.TestPostgres;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;

/** A new database with the tables test.three (x = 1, 2, 3) and test.many (x from 199,999 down to 0). */
record Archive(String url, Database database) {
    static final String ENDLESS = "SELECT COUNT(*) FROM test.many a, test.many b WHERE a.x + b.x < 0";

    static Archive create() {
        String url = TestPostgres.newDatabase();
        Archive archive = new Archive(url, Database.at(url));
        new Schema(archive.database).install();
        archive.execute("CREATE SCHEMA test");
        archive.publish("test", "three", "SELECT generate_series(1, 3) AS x");
        archive.publish("test", "many", "SELECT generate_series(199999, 0, -1) AS x");
        return archive;
    }

    void publish(String schema, String table, String selectX) {
        TableName name = new TableName(schema, table);
        execute("CREATE TABLE " + name.quoted() + " AS " + selectX);
        List<StoredColumn> columns =
                List.of(new StoredColumn(Column.of("x", DataType.INT).described("m", null, null), "x"));
        database.jdbi()
                .useTransaction(handle -> PublishedTables.publish(
                        handle, new PublishedTable(name, name, false, null, columns, Set.of(), Optional.empty())));
    }

    void loadMap(String name, boolean isSimulated) {
        M10Map.Builder map = M10Map.builder(Model.CG23);
        for (int cell = 0; cell < 12; cell++) {
            map.add(0, cell, 20.9985);
        }
        new MapStore(database.jdbi()).store(new NewMap(name, map.build(), "a test", null, isSimulated), false, false);
    }

    TapService serve(Path jobs) {
        return serve(jobs, Limits.DEFAULT);
    }

    TapService serve(Path jobs, Limits limits) {
        return serve(new ServiceSettings(new BaseUrl(null), jobs, limits, UploadHosts.NONE));
    }

    TapService serve(ServiceSettings settings) {
        return TapService.start(database, Port.take("127.0.0.1", 0), settings);
    }

    /** Rows: 2 by default and 3 at most. Uploads: 100 kB. One query and one job run, one job waits, five are kept. */
    static Limits tightLimits(Duration time) {
        Limits usual = Limits.DEFAULT;
        return new Limits(
                2,
                3,
                time,
                time,
                usual.jobRetention(),
                100_000,
                new QueryLimits(1000, 10),
                1,
                1,
                1,
                5,
                usual.storedBytes());
    }

    void execute(String sql) {
        database.jdbi().useHandle(handle -> handle.execute(sql));
    }

    int count(String from) {
        return database.jdbi()
                .withHandle(handle -> handle.select("SELECT count(*) FROM " + from)
                        .mapTo(int.class)
                        .one());
    }

    void awaitRunningQueries(int number) {
        await(
                number + " running queries",
                () -> number
                        == count(
                                "pg_stat_activity WHERE datname = current_database()"
                                        + " AND backend_type = 'client backend' AND state = 'active' AND query LIKE 'COPY (%'"));
    }

    static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + Duration.ofSeconds(30).toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                fail("waited in vain for " + what);
            }
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }
}
