package org.gaiasel.db.internal.maps;

import java.util.List;
import org.flywaydb.core.Flyway;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.db.internal.Database;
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

    private record Part(int since, String file) {}

    private EarlierDatabase() {}

    static Database empty(int version) {
        return migrated(Database.at(TestPostgres.newDatabase()), version);
    }

    /** Beyond the first release, this is an upgrade of it that was killed after so many migrations. */
    static Database withData(int version) {
        Database database = empty(Math.min(version, FIRST_RELEASE));
        database.jdbi()
                .useTransaction(handle -> PARTS.stream()
                        .filter(part -> part.since() <= version)
                        .forEach(part ->
                                Statements.run(handle, Sql.file(EarlierDatabase.class, "release1/" + part.file()))));
        return version > FIRST_RELEASE ? migrated(database, version) : database;
    }

    private static Database migrated(Database database, int version) {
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
