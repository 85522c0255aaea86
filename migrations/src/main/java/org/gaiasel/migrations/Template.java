package org.gaiasel.migrations;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The SQL that cannot be a migration, because it depends on what a database holds or is written for psql. */
public enum Template {
    BEGIN_CHANGE("change"),
    CHOOSE_TIER("change"),
    DEFINE_TIER("change"),
    DEFINE_VERSIONS("change"),
    NOTE_GENERATED("change"),
    DROP_STALE("change"),
    VERSION("versions"),
    REGION("versions"),
    COARSE_LOOKUPS("versions"),
    FINE_LOOKUPS("versions"),
    SQL_CALLS("versions"),
    INLINE_CALLS("versions"),
    PUBLIC_FUNCTIONS("functions"),
    PUBLIC_FUNCTION("functions"),
    SPOINT_FUNCTIONS("functions"),
    PGSPHERE("functions"),
    SAMPLE_FUNCTIONS("samples"),
    SAMPLE_VERSION("samples"),
    ADMIT_INSTALL("scripts"),
    BEGIN_SCRIPT("scripts"),
    INSTALL_SCRIPT("scripts"),
    INSTALL_STEP("scripts"),
    MAP_SCRIPT_HEAD("scripts"),
    MAP_SCRIPT_TAIL("scripts"),
    RETIRE_VERSIONS("change");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{(\\w+)}");

    private final String folder;

    Template(String folder) {
        this.folder = folder;
    }

    /** Puts a piece of SQL in place of each <code>${name}</code>. The pieces themselves are not searched. */
    public String fill(Map<String, String> pieces) {
        return PLACEHOLDER
                .matcher(text())
                .replaceAll(name ->
                        Matcher.quoteReplacement(Objects.requireNonNull(pieces.get(name.group(1)), name::group)));
    }

    /** Returns the template unfilled, for the server to fill with what only it knows. */
    public String text() {
        String file = "templates/" + folder + "/" + name().toLowerCase(Locale.ROOT) + ".sql";
        try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
