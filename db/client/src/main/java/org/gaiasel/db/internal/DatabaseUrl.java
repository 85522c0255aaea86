package org.gaiasel.db.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;

/** Reads the URLs of psql and of JDBC. No message repeats a URL, since it may hold a password. */
final class DatabaseUrl {
    private static final Pattern URL = Pattern.compile("(?:jdbc:)?postgres(?:ql)?://"
            + "(?:(?<user>[^:@/?]*)(?::(?<password>[^/]*))?@)?"
            + "(?<hosts>(?:(?:\\[[^\\]]+]|[^:,/?@\\[\\]]*)(?::\\d{1,5})?,?)*+)"
            + "(?:/(?<database>[^/?]*))?(?<parameters>\\?.*)?");

    private DatabaseUrl() {}

    static PGSimpleDataSource parse(String url, Map<String, String> environment) {
        Matcher parts = URL.matcher(url.strip());
        if (!parts.matches()) {
            throw malformed();
        }
        PGSimpleDataSource source = new PGSimpleDataSource();
        try {
            String hosts = parts.group("hosts");
            source.setUrl("jdbc:postgresql://"
                    + (hosts.isEmpty() || hosts.startsWith(":") ? "localhost" + hosts : hosts) + "/"
                    + Objects.toString(parts.group("database"), "") + Objects.toString(parts.group("parameters"), ""));
            source.setUser(firstGiven(
                    decoded(parts.group("user")),
                    source.getUser(),
                    environment.get("PGUSER"),
                    System.getProperty("user.name")));
            source.setPassword(
                    firstGiven(decoded(parts.group("password")), source.getPassword(), environment.get("PGPASSWORD")));
        } catch (IllegalArgumentException e) {
            throw malformed();
        }
        source.setDatabaseName(firstGiven(source.getDatabaseName(), source.getUser()));
        if (!url.contains("ApplicationName=")) {
            source.setApplicationName("gaiasel");
        }
        return source;
    }

    private static @Nullable String firstGiven(@Nullable String... values) {
        for (String value : values) {
            if (value != null && !value.isEmpty()) {
                return value;
            }
        }
        return null;
    }

    private static @Nullable String decoded(@Nullable String text) {
        return text == null ? null : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    }

    private static GaiaselException malformed() {
        return new GaiaselException("the database URL is not of the form postgresql://USER@HOST:PORT/DATABASE or"
                + " jdbc:postgresql://HOST:PORT/DATABASE?user=USER (write % in a password as %25, and / as %2F)");
    }
}
