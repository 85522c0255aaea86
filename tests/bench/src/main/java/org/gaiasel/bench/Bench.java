package org.gaiasel.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gaiasel.common.Folders;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Rows;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.db.internal.maps.Tiers;
import org.gaiasel.db.internal.tables.RowCopy;
import org.gaiasel.loader.simulation.SimulatedSky;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.ScratchInstallation;
import org.gaiasel.testing.ScratchServer;
import org.gaiasel.udf.M10Map;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** What the benchmarks work on: a scratch copy of the machine's PostgreSQL and a simulated sky, made when first needed. */
final class Bench implements AutoCloseable {
    /** One core a query, and every table in memory, which makes the baselines as quick as they can be. */
    private static final String[] SETTINGS = {
        "shared_buffers = 4GB", "work_mem = 32MB", "maintenance_work_mem = 256MB", "max_wal_size = 8GB",
                "wal_level = minimal",
        "max_wal_senders = 0", "random_page_cost = 1.1", "max_parallel_workers_per_gather = 0", "jit = off",
                "autovacuum = off"
    };

    final SimulatedSky sky = new SimulatedSky();
    final Path folder = Files.createTempDirectory("gaiasel-bench-");

    private final double scale;
    private final Set<String> tables = new HashSet<>();
    private @Nullable ScratchInstallation installation;
    private @Nullable ScratchServer server;
    private @Nullable String uri;

    Bench(double scale) throws IOException {
        this.scale = scale;
    }

    /** Returns a number of rows, scaled as the command line asks. */
    int rows(int atFullScale) {
        return (int) (atFullScale * scale);
    }

    ScratchInstallation installation() throws IOException {
        if (installation == null) {
            installation = ScratchInstallation.in(folder, ScratchInstallation.Build.OPTIMISED);
        }
        return installation;
    }

    ScratchServer server() throws IOException {
        if (server == null) {
            server = installation().start(SETTINGS);
        }
        return server;
    }

    /** Returns the address of a database that has gaiasel, with the order-7 map as its default. */
    String uri() throws IOException {
        if (uri == null) {
            uri = server().uri(server().newDatabase());
            new Schema(Database.at(uri)).install();
            store("order7", sky.trueMap());
        }
        return uri;
    }

    Database database() throws IOException {
        return Database.at(uri());
    }

    /** Returns the launcher, set to use that database. */
    Gaiasel gaiasel() throws IOException {
        return Gaiasel.on(uri(), folder.resolve("home"));
    }

    void store(String name, M10Map map) throws IOException {
        new MapStore(database().jdbi())
                .store(new NewMap(name, map, SimulatedSky.DESCRIPTION, null, true), false, false);
    }

    void useTier(Tiers.Choice tier) throws IOException {
        new Tiers(database().jdbi()).choose(tier);
    }

    /** Returns the name of a table, unpublished and without indexes, that holds the {@link SourceArrays} of this size. */
    String stars(int size) throws IOException {
        String table = "stars_" + size;
        if (tables.add(table)) {
            database().jdbi().useTransaction(handle -> {
                Statements.run(
                        handle,
                        "CREATE TABLE " + table + " (source_id bigint, ra float8, dec float8, phot_g_mean_mag real)");
                try (Rows rows = SourceArrays.rows(sky, size)) {
                    List<String> columns = List.of("source_id", "ra", "dec", "phot_g_mean_mag");
                    RowCopy.intoNew(handle.getConnection(), new TableName("public", table), columns, rows);
                }
            });
            database().jdbi().useHandle(handle -> {
                Statements.run(handle, "VACUUM ANALYZE " + table);
                Statements.run(
                        handle,
                        "CREATE EXTENSION IF NOT EXISTS pg_prewarm; SELECT pg_prewarm('" + table + "'); CHECKPOINT");
            });
        }
        return table;
    }

    /** Returns the name of a table with the same rows in the order of their ids, as archives store them. */
    String starsById(int size) throws IOException {
        String table = stars(size) + "_by_id";
        if (tables.add(table)) {
            try (Handle handle = database().jdbi().open()) {
                Statements.run(handle, "CREATE TABLE " + table + " AS TABLE " + stars(size) + " ORDER BY source_id");
                Statements.run(handle, "VACUUM ANALYZE " + table);
                Statements.run(handle, "SELECT pg_prewarm('" + table + "'); CHECKPOINT");
            }
        }
        return table;
    }

    @Override
    public void close() throws IOException {
        if (server != null) {
            server.close();
        }
        Folders.delete(folder);
    }
}
