package org.gaiasel.db.internal.maps;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.flywaydb.core.Flyway;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.migrations.Migrations;
import org.gaiasel.testing.TestPostgres;

/** Databases of earlier schema versions. The first release had version 9, and {@code release1} has what it stored. */
final class EarlierDatabase {
    static final int FIRST_RELEASE = 9;
    static final int FIRST_WITH_CATALOGUES = 5;

    private static final List<Part> PARTS = List.of(
            new Part(1, "maps.sql"),
            new Part(FIRST_WITH_CATALOGUES, "catalogue.sql"),
            new Part(6, "sky_index.sql"),
            new Part(FIRST_RELEASE, "job.sql"),
            new Part(FIRST_RELEASE, "functions.sql"));

    private static final NavigableMap<Integer, String> ORIGINALS = new TreeMap<>();

    private record Part(int since, String file) {}

    private EarlierDatabase() {}

    static Database empty(int version) {
        return migrated(Database.at(TestPostgres.newDatabase()), version);
    }

    /** Beyond the first release, this is an upgrade of it that was killed after so many migrations. */
    static Database withData(int version) {
        return Database.at(TestPostgres.copyOf(original(version)));
    }

    /** Each is made from a copy of the one before, so that the data is stored once. */
    private static synchronized String original(int version) {
        if (!ORIGINALS.containsKey(version)) {
            int before = Objects.requireNonNullElse(ORIGINALS.floorKey(version), 0);
            String url = before == 0 ? TestPostgres.newDatabase() : TestPostgres.copyOf(original(before));
            Database database = Database.at(url);
            for (Part part : PARTS) {
                if (part.since() > before && part.since() <= version) {
                    migrated(database, part.since())
                            .jdbi()
                            .useTransaction(handle ->
                                    Statements.run(handle, Sql.file(EarlierDatabase.class, "release1/" + part.file())));
                }
            }
            migrated(database, version);
            ORIGINALS.put(version, url);
        }
        return Objects.requireNonNull(ORIGINALS.get(version));
    }

    private static Database migrated(Database database, int version) {
        if (new Schema(database).version() == version) {
            return database;
        }
        Flyway.configure()
                .dataSource(database.dataSource())
                .locations(Migrations.LOCATION)
                .schemas("gaiasel_internal", "gaiasel")
                .placeholderReplacement(false)
                .target(String.valueOf(version))
                .load()
                .migrate();
        return database;
    }
}
