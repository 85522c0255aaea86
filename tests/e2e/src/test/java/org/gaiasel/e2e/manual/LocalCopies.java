package org.gaiasel.e2e.manual;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.remote.KnownArchive;
import org.gaiasel.testing.EsaStandIn;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Service;
import org.gaiasel.testing.TestPostgres;
import org.jspecify.annotations.Nullable;

/** What takes the place of ESA's archive, the published map and the reader's database. Each is made when first named. */
final class LocalCopies implements AutoCloseable {
    private static final Pattern ELSEWHERE = Pattern.compile("://(?!127\\.0\\.0\\.1:)|(?<=[ =])(hpx7|multi|rvs|dr3|"
            + Stream.of(KnownArchive.values()).map(String::valueOf).collect(joining("|")) + ")(?!\\S)");

    private final Path folder;
    private @Nullable Service rows;
    private @Nullable EsaStandIn esa;
    private @Nullable String database;

    LocalCopies(Path folder) {
        this.folder = folder;
    }

    /** Returns the command with the local copies in it, and fails if it could still reach another machine. */
    String localised(String command) {
        String text = replace(command, "(?<=--archive )esa\\b", this::archive);
        text = replace(text, "(?<= )hpx7\\b", () -> Outside.shared("data/m10_order6.hdf5"));
        text = replace(text, "postgresql://USER@HOST/DATABASE", this::database);
        assertThat(text).as("a command that stays on this machine").doesNotContainPattern(ELSEWHERE);
        return text;
    }

    private static String replace(String command, String pattern, Supplier<Object> word) {
        return Pattern.compile(pattern)
                .matcher(command)
                .replaceAll(found -> Matcher.quoteReplacement("'" + word.get() + "'"));
    }

    private String archive() {
        if (esa == null) {
            Path cone = Outside.shared("data/dr3_cone.csv.gz");
            String url = TestPostgres.newDatabase();
            new Schema(Database.at(url)).install();
            rows = Gaiasel.on(url, folder).start("serve", "--catalog", cone);
            try {
                esa = new EsaStandIn(rows.tapUrl());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return esa.tapUrl();
    }

    private String database() {
        if (database == null) {
            database = TestPostgres.newDatabase();
        }
        return database;
    }

    @Override
    public void close() {
        if (esa != null) {
            esa.close();
        }
        if (rows != null) {
            rows.close();
        }
    }
}
