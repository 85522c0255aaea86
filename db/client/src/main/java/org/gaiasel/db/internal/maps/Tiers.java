package org.gaiasel.db.internal.maps;

import java.util.List;
import java.util.Optional;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.db.internal.Grants;
import org.gaiasel.db.internal.Statements;
import org.jdbi.v3.core.Jdbi;

/** Which code is behind the public functions: plain SQL, or the extension {@code gaiasel_native}. */
public final class Tiers {
    /** The comment that generating the functions leaves on the table {@code tier}, to show from what it was done. */
    public static final String GENERATED = Definitions.STAMP;

    private final Jdbi jdbi;

    /** What the operator asks for. */
    public enum Choice {
        /** The extension if the database has it or we may create it, unless it was refused earlier. */
        BEST,
        NATIVE,
        SQL
    }

    /** What the SQL tier puts into a caller's plan. */
    public enum Plans {
        AS_BEFORE,
        /** One call for each function. */
        SMALL,
        /** The arrays of a map of order 7 or coarser, once for each partition. */
        INLINE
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

    public boolean isInline() {
        return jdbi.withHandle(handle -> handle.select("SELECT is_inline FROM gaiasel_internal.tier")
                .mapTo(boolean.class)
                .one());
    }

    /** Puts a tier behind the functions of every map. A statement that is running is not disturbed. */
    public void choose(Choice choice) {
        choose(choice, Plans.AS_BEFORE, List.of());
    }

    /** Also makes query roles of these. */
    public void choose(Choice choice, Plans plans, List<String> readers) {
        Versions.change(jdbi, (handle, versions) -> {
            Statements.run(handle, Definitions.ofTier(choice, plans) + Grants.script(readers));
            return choice;
        });
    }

    /** Names a few of the host's indexes whose expression changes with the tier. An open session keeps the old one. */
    public List<String> hostsIndexes() {
        return jdbi.withHandle(handle -> Statements.values(handle, Sql.file(Tiers.class, "hosts_indexes.sql")));
    }

    /** Says whether the functions take pgSphere's types, if the database has that extension. */
    public Optional<String> pgSphere() {
        return jdbi.withHandle(handle -> handle.select(Sql.file(Tiers.class, "pgsphere_state.sql"))
                .mapTo(String.class)
                .findOne());
    }

    /** Returns what {@link #choose} runs, for a script that has begun a transaction. */
    public static String script(Choice choice, Plans plans, List<String> readers) {
        return Definitions.LOCK + Definitions.ofTier(choice, plans) + Grants.script(readers);
    }
}
