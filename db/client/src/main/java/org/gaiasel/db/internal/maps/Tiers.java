package org.gaiasel.db.internal.maps;

import java.util.Optional;
import org.gaiasel.db.internal.Sql;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Which code is behind the public functions: plain SQL, or the extension {@code gaiasel_native}. */
public final class Tiers {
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
        return jdbi.withHandle(Tiers::extension);
    }

    /** Puts a tier behind the functions of every map. A statement that is running is not disturbed. */
    public void choose(Wish wish) {
        Versions.change(jdbi, (handle, versions) -> {
            if (wish != Wish.BEST) {
                handle.execute("UPDATE gaiasel_internal.tier SET is_native_refused = ?", wish == Wish.SQL);
            }
            boolean isNative =
                    !is(handle, "SELECT is_native_refused FROM gaiasel_internal.tier") && obtain(handle, wish);
            handle.execute("UPDATE gaiasel_internal.tier SET is_native = ?", isNative);
            versions.defineAll();
            versions.publish();
            return isNative;
        });
    }

    static Optional<String> nativeSchema(Handle handle) {
        return handle.select(Sql.file(Tiers.class, "native_schema.sql"))
                .mapTo(String.class)
                .findOne();
    }

    private static boolean obtain(Handle handle, Wish wish) {
        Extension extension = extension(handle);
        if (extension == Extension.NOT_USED || extension == Extension.IN_USE) {
            return true;
        }
        if (extension == Extension.NOT_CREATED && is(handle, "SELECT current_setting('is_superuser')::boolean")) {
            handle.execute("CREATE EXTENSION gaiasel_native SCHEMA gaiasel_internal");
            return true;
        }
        if (wish == Wish.NATIVE) {
            throw new GaiaselException(
                    extension == Extension.NOT_CREATED
                            ? "only a superuser can add the native tier; have one run: CREATE EXTENSION gaiasel_native"
                            : "the server lacks the extension gaiasel_native; on its machine, in udf/native, run: make && make install");
        }
        return false;
    }

    private static Extension extension(Handle handle) {
        if (nativeSchema(handle).isPresent()) {
            return Extension.IN_USE;
        }
        if (is(handle, "SELECT EXISTS (SELECT FROM pg_catalog.pg_extension WHERE extname = 'gaiasel_native')")) {
            return Extension.NOT_USED;
        }
        return is(
                        handle,
                        "SELECT EXISTS (SELECT FROM pg_catalog.pg_available_extensions WHERE name = 'gaiasel_native')")
                ? Extension.NOT_CREATED
                : Extension.NOT_ON_SERVER;
    }

    private static boolean is(Handle handle, String question) {
        return handle.select(question).mapTo(boolean.class).one();
    }
}
