package org.gaiasel.tap.pages;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaiasel.common.sql.Sql;

/** A script, style sheet or icon of the home page. */
public record PageFile(String mediaType, String text) {
    private static final Pattern NAME = Pattern.compile("[a-z]+\\.(js|css|svg)");
    private static final Map<String, String> MEDIA_TYPES =
            Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    public static Optional<PageFile> named(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches() || PageFile.class.getResource("web/" + name) == null) {
            return Optional.empty();
        }
        String mediaType = MEDIA_TYPES.get(parts.group(1)) + ";charset=utf-8";
        return Optional.of(new PageFile(mediaType, Sql.file(PageFile.class, "web/" + name)));
    }
}
