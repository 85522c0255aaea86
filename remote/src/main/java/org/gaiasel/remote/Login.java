package org.gaiasel.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** Who we are to an archive: nobody, a user with a password, or the bearer of a token. It never prints its secret. */
public final class Login {
    public static final Login ANONYMOUS = new Login("", "");
    private static final String PASSWORD = "GAIASEL_ARCHIVE_PASSWORD";
    private static final String TOKEN = "GAIASEL_ARCHIVE_TOKEN";

    private final String user;
    private final String secret;

    private Login(String user, String secret) {
        this.user = user;
        this.secret = secret;
    }

    /** Finds the password of the user, if one is named, or else a token. */
    public static Login find(@Nullable String user, String url, Map<String, String> environment, Path netrc) {
        if (user == null || user.isEmpty()) {
            String token = environment.getOrDefault(TOKEN, "").strip();
            if (!token.matches("[ -~]*")) {
                throw new GaiaselException(TOKEN + " holds a character that no token has");
            }
            return new Login("", token);
        }
        String host = String.valueOf(URI.create(url).getHost());
        return new Login(
                user,
                Optional.ofNullable(environment.get(PASSWORD))
                        .filter(password -> !password.isEmpty())
                        .or(() -> Netrc.password(netrc, host, user))
                        .orElseThrow(() -> new GaiaselException(
                                "there is no password for %s; set %s, or add to %s the line: machine %s login %1$s password YOURS"
                                        .formatted(user, PASSWORD, netrc, host))));
    }

    public boolean isAnonymous() {
        return secret.isEmpty();
    }

    /** Returns the user's name, which is empty with a token. */
    public String user() {
        return user;
    }

    /** The fields of ESA's login form. */
    Map<String, String> form() {
        return Map.of("username", user, "password", secret);
    }

    /** A bare token has the scheme of AIP's archive. One such as {@code Bearer abc} names its own. */
    String authorization() {
        if (user.isEmpty()) {
            return secret.contains(" ") ? secret : "Token " + secret;
        }
        return "Basic " + Base64.getEncoder().encodeToString((user + ":" + secret).getBytes(UTF_8));
    }

    /** Takes the secret out of an archive's words, which may repeat the request. */
    String hiddenIn(String text) {
        return isAnonymous()
                ? text
                : text.replace(authorization(), "***")
                        .replace(secret, "***")
                        .replace(URLEncoder.encode(secret, UTF_8), "***");
    }

    @Override
    public String toString() {
        return isAnonymous() ? "anonymously" : user.isEmpty() ? "with a token" : "as " + user;
    }
}
