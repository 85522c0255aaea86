package org.gaiasel.remote;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The proxy that {@code https_proxy}, {@code http_proxy}, {@code all_proxy} and {@code no_proxy} choose, as they do for
 * curl and pip. Java ignores them; where none is set, its own properties apply.
 */
record Proxies(Map<String, String> environment) {
    private static final String TUNNEL_SCHEMES = "jdk.http.auth.tunneling.disabledSchemes";

    /** Returns a connection that is not yet connected. */
    HttpURLConnection open(URI target) throws IOException {
        Optional<String> setting = variable(target.getScheme() + "_proxy").or(() -> variable("all_proxy"));
        if (setting.isEmpty()) {
            return (HttpURLConnection) target.toURL().openConnection();
        }
        if (isExempt(target)) {
            return (HttpURLConnection) target.toURL().openConnection(Proxy.NO_PROXY);
        }
        URI proxy = parse(setting.get());
        boolean isSocks = proxy.getScheme().startsWith("socks");
        int port = proxy.getPort() >= 0 ? proxy.getPort() : isSocks ? 1080 : 80;
        Proxy route =
                new Proxy(isSocks ? Proxy.Type.SOCKS : Proxy.Type.HTTP, new InetSocketAddress(proxy.getHost(), port));
        if (proxy.getUserInfo() != null && System.getProperty(TUNNEL_SCHEMES) == null) {
            // Java withholds a proxy's password for https by default, and reads this once, before its first connection.
            System.setProperty(TUNNEL_SCHEMES, "");
        }
        HttpURLConnection connection = (HttpURLConnection) target.toURL().openConnection(route);
        if (proxy.getUserInfo() != null) {
            connection.setAuthenticator(login(proxy.getUserInfo()));
        }
        return connection;
    }

    private boolean isExempt(URI target) {
        String host = Objects.requireNonNullElse(target.getHost(), "").toLowerCase(Locale.ROOT);
        return Stream.of(
                        variable("no_proxy").orElse("").toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
                .map(entry -> entry.replaceFirst("^\\*?\\.", ""))
                .anyMatch(entry -> entry.equals("*")
                        || entry.equals(host)
                        || entry.equals(host + ":" + target.getPort())
                        || (!entry.isEmpty() && host.endsWith("." + entry)));
    }

    private Optional<String> variable(String name) {
        return Stream.of(name.toLowerCase(Locale.ROOT), name.toUpperCase(Locale.ROOT))
                .flatMap(spelling -> Stream.ofNullable(environment.get(spelling)))
                .filter(value -> !value.isBlank())
                .findFirst();
    }

    private static URI parse(String setting) throws IOException {
        try {
            return new URI(setting.contains("://") ? setting.strip() : "http://" + setting.strip())
                    .parseServerAuthority();
        } catch (URISyntaxException e) {
            // Neither the setting nor the exception is passed on: both may hold a password.
            throw new IOException("the proxy setting is not of the form http://[USER:PASSWORD@]HOST:PORT");
        }
    }

    private static Authenticator login(String userInfo) {
        String[] parts = userInfo.split(":", 2);
        return new Authenticator() {
            private boolean hasTried;

            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                if (getRequestorType() != RequestorType.PROXY || hasTried) {
                    return null;
                }
                hasTried = true;
                return new PasswordAuthentication(parts[0], (parts.length > 1 ? parts[1] : "").toCharArray());
            }
        };
    }
}
