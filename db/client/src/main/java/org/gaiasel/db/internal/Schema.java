package org.gaiasel.db.internal;

import java.util.Map;
import java.util.Optional;
import org.flywaydb.core.Flyway;
import org.gaiasel.db.internal.maps.Tiers;
import org.gaiasel.migrations.Migrations;
import org.gaiasel.migrations.Template;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;

/** The schemas {@code gaiasel} and {@code gaiasel_internal} of one database. */
public final class Schema {
    /** Held by whoever installs or uninstalls. Flyway's own lock comes too late to guard the creation of the schemas. */
    private static final String LOCK = "pg_advisory_xact_lock(hashtext('gaiasel install'), 0)";

    /**
     * Waits for the lock. The session may remember that the schemas are missing, and hears of what was created in the
     * meantime only when it next opens a table.
     */
    static final String WAIT = "DO $do$ BEGIN PERFORM " + LOCK + "; PERFORM FROM pg_seclabel LIMIT 0; END $do$;\n";

    private final Database database;

    public Schema(Database database) {
        this.database = database;
    }

    /** Does the slow part of a first check that needs no server: it starts Jdbi and works out the functions' checksum. */
    public static void preload() {
        Database.at("postgresql://localhost/unused").jdbi().define("unused", Tiers.GENERATED);
    }

    /** Returns the last migration applied, or 0 if gaiasel is not installed. */
    public int version() {
        return database.jdbi().withHandle(Schema::version);
    }

    /** Creates or upgrades the schemas, wholly or not at all, and returns whether there was anything to do. */
    public boolean install() {
        if (problem().isEmpty()) {
            return false;
        }
        requireKnown();
        // One transaction on one connection, which Jdbi lends to the calls below: all that a pooler promises.
        return database.jdbi().inTransaction(handle -> {
            Statements.run(handle, "SET LOCAL idle_in_transaction_session_timeout = 0;" + admission());
            boolean isDue = problem().isPresent();
            if (isDue) {
                migrate(handle);
            }
            return isDue;
        });
    }

    /** Whether there is anything of ours, if only from an install that failed. */
    public boolean isPresent() {
        return database.jdbi().withHandle(Schema::hasHistory);
    }

    /** Returns the statements that wait for other installs, and fail if this one must not go ahead. */
    static String admission() {
        return Template.BEGIN_CHANGE.text()
                + WAIT
                + Template.ADMIT_INSTALL.fill(
                        Map.of("lock", LOCK, "latest", String.valueOf(Migrations.LATEST_VERSION)));
    }

    void requireKnown() {
        if (version() > Migrations.LATEST_VERSION) {
            requireCurrent();
        }
    }

    private void migrate(Handle handle) {
        Flyway.configure(Migrations.class.getClassLoader())
                .dataSource(new OneTransaction(handle.getConnection()))
                .locations(Migrations.LOCATION)
                // The first holds Flyway's history, apart from any that the host keeps.
                .schemas("gaiasel_internal", "gaiasel")
                .placeholderReplacement(false)
                .group(true)
                .load()
                .migrate();
        new Tiers(database.jdbi()).choose(Tiers.Choice.BEST);
        // Flyway has set these for the session.
        Statements.run(handle, "RESET search_path; RESET ROLE");
    }

    /** Fails, with the command that helps, unless the schemas are the ones that this program knows. */
    public void requireCurrent() {
        Optional<String> problem = problem();
        if (problem.isPresent()) {
            throw new GaiaselException(problem.get());
        }
    }

    /** Says why the schemas are not the ones that this program knows, and what to do. */
    public Optional<String> problem() {
        return database.jdbi().withHandle(this::problem);
    }

    private Optional<String> problem(Handle handle) {
        int version = version(handle);
        if (version > Migrations.LATEST_VERSION) {
            return Optional.of("%s has schema version %d, and this gaiasel knows only %d; use a newer gaiasel"
                    .formatted(database, version, Migrations.LATEST_VERSION));
        }
        if (version == Migrations.LATEST_VERSION && hasFunctions(handle)) {
            return Optional.empty();
        }
        String state = version == 0
                ? "is not installed"
                : version < Migrations.LATEST_VERSION
                        ? "has an older schema"
                        : "lacks its functions, or has those of another release";
        return Optional.of("gaiasel " + state + " in " + database + "; run: gaiasel install --db " + database);
    }

    /** They are old after an update of gaiasel, and missing after the native extension is dropped with CASCADE. */
    private static boolean hasFunctions(Handle handle) {
        return handle.select(
                        "SELECT to_regprocedure('gaiasel.m10_by_id(bigint, text)') IS NOT NULL"
                                + " AND to_regproc('gaiasel_internal.sample_value') IS NOT NULL"
                                + " AND obj_description('gaiasel_internal.tier'::regclass, 'pg_class') IS NOT DISTINCT FROM ?",
                        Tiers.GENERATED)
                .mapTo(boolean.class)
                .one();
    }

    private static int version(Handle handle) {
        return hasHistory(handle)
                ? handle.select("SELECT coalesce(max(version::integer), 0) FROM gaiasel_internal.flyway_schema_history")
                        .mapTo(int.class)
                        .one()
                : 0;
    }

    private static boolean hasHistory(Handle handle) {
        return handle.select("SELECT to_regclass('gaiasel_internal.flyway_schema_history') IS NOT NULL")
                .mapTo(boolean.class)
                .one();
    }
}
