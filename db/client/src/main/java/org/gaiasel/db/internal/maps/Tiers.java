package org.gaiasel.db.internal.maps;

import java.util.List;
import java.util.Optional;
import org.gaiasel.db.internal.Readers;
import org.gaiasel.db.internal.Sql;
import org.gaiasel.migrations.Migrations;
import org.jdbi.v3.core.Jdbi;

/** Which code is behind the public functions: plain SQL, or the extension {@code gaiasel_native}. */
public final class Tiers {
    /** The comment that generating the functions leaves on the table {@code tier}, to show for which schema it was done. */
    public static final String GENERATED =
            "The functions are those of schema version " + Migrations.LATEST_VERSION + ".";

    private final Jdbi jdbi;

    /** What the operator asks for. */
    public enum Wish {
        /** The extension if the database has it or we may create it, unless it was refused earlier. */
        BEST,
        NATIVE,
        SQL
    }

    /** How far the extension is from being used. */
    public enum Extension {
        NOT_ON_SERVER,
        NOT_CREATED,
        NOT_USED,
        IN_USE
    }

    public Tiers(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    public Extension extension() {
        return jdbi.withHandle(handle -> handle.select(Sql.file(Tiers.class, "extension_state.sql"))
                .mapTo(Extension.class)
                .one());
    }

    /** Puts a tier behind the functions of every map. A statement that is running is not disturbed. */
    public void choose(Wish wish) {
        choose(wish, List.of());
    }

    /** Also makes query roles of these. */
    public void choose(Wish wish, List<String> readers) {
        Versions.change(jdbi, (handle, versions) -> {
            Sql.run(handle, Definitions.ofTier(wish) + Readers.script(readers));
            return wish;
        });
    }

    /** Says whether the functions take pgSphere's types, if the database has that extension. */
    public Optional<String> pgSphere() {
        return jdbi.withHandle(handle -> handle.select(Sql.file(Tiers.class, "pgsphere_state.sql"))
                .mapTo(String.class)
                .findOne());
    }

    /** Returns what {@link #choose} runs, for a script that has begun a transaction. */
    public static String script(Wish wish, List<String> readers) {
        return Definitions.LOCK + Definitions.ofTier(wish) + Readers.script(readers);
    }
}
