package org.gaiasel.tap.http;

import io.javalin.http.Context;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import org.gaiasel.tap.query.ClientLimits;

/** Tells whose request it is, for the limits on one client. */
record ClientNames(ClientLimits limits) {
    private static final int LONGEST_NAME = 100;

    String of(Context context) {
        InetAddress address = Client.of(context).address();
        return limits.header()
                .map(name -> String.join(",", Collections.list(context.req().getHeaders(name))))
                .flatMap(ClientNames::inHeader)
                .orElseGet(() -> address.isLoopbackAddress() && limits.atOnce().isEmpty()
                        ? ClientLimits.UNLIMITED
                        : network(address));
    }

    /** A proxy appends to X-Forwarded-For, so only the last entry is not the client's own word. Some add the port. */
    static Optional<String> inHeader(String values) {
        String last = values.substring(values.lastIndexOf(',') + 1).strip();
        String host = last.replaceFirst("^(?:\\[(.*)]|([\\d.]+))(?::\\d+)?$", "$1$2");
        if (host.matches("[\\p{XDigit}.]*:[\\p{XDigit}:.]+")) {
            try {
                // In brackets it can only be an address, and is never looked up as a name.
                return Optional.of(network(InetAddress.getByName("[" + host + "]")));
            } catch (UnknownHostException notAnAddress) {
                // It is a name like any other.
            }
        }
        return Optional.of(host.substring(0, Math.min(host.length(), LONGEST_NAME)))
                .filter(name -> !name.isEmpty());
    }

    /** A machine may use any IPv6 address of its /64. */
    private static String network(InetAddress address) {
        if (!(address instanceof Inet6Address)) {
            return address.getHostAddress();
        }
        return String.join(":", Arrays.copyOf(address.getHostAddress().split(":", -1), 4)) + "::/64";
    }
}
