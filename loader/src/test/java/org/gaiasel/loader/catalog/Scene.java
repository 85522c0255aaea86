package org.gaiasel.loader.catalog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gaiasel.common.Progress;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.loader.catalog.Catalogues.Mode;
import org.gaiasel.testing.TestPostgres;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.io.TempDir;

/** A database that the tests share, each in tables of its own, and short ways to load and look. */
abstract class Scene {
    static final Jdbi JDBI = installed();

    final Catalogues catalogues = new Catalogues(JDBI);
    final List<String> warnings = new ArrayList<>();
    Map<Role, String> roles = Map.of();

    @TempDir
    Path folder;

    private static Jdbi installed() {
        Database database = Database.at(TestPostgres.newDatabase());
        new Schema(database).install();
        return database.jdbi();
    }

    Path file(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Loaded load(String table, Path... files) {
        return load(table, Mode.KEEP, files);
    }

    Loaded load(String table, Mode mode, Path... files) {
        ReadOptions options = ReadOptions.DEFAULT.naming(roles).reportingTo(Progress.warningsTo(warnings::add));
        return catalogues.load(List.of(files), SqlNames.table(table), mode, options);
    }

    static void sql(String statement) {
        JDBI.useHandle(handle -> handle.execute(statement));
    }

    /** Returns the first column as text. */
    static List<String> select(String query) {
        return JDBI.withHandle(
                handle -> handle.select(query).mapTo(String.class).list());
    }

    static List<String> rows(String table) {
        return select("SELECT CAST(t AS text) FROM " + table + " AS t");
    }

    static PublishedTable published(String table) {
        return JDBI.withHandle(handle -> PublishedTables.find(handle, SqlNames.table(table)))
                .orElse(null);
    }
}
