package org.gaiasel.tap.http;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.ServerSocketChannel;
import org.eclipse.jetty.server.ServerConnector;
import org.gaiasel.common.IoFaults;
import org.gaiasel.udf.GaiaselException;

/** The port to serve on. It can be taken before a long load, so that a clash shows at once. */
public final class Port implements AutoCloseable {
    private static final int BACKLOG = 512;

    private final String host;
    private final ServerSocketChannel channel;

    private Port(String host, ServerSocketChannel channel) {
        this.host = host;
        this.channel = channel;
    }

    /** Number 0 takes any free port. */
    public static Port take(String host, int number) {
        InetSocketAddress address = new InetSocketAddress(host, number);
        if (address.isUnresolved()) {
            throw new GaiaselException("cannot listen on " + host + ": no such host");
        }
        try {
            ServerSocketChannel channel = ServerSocketChannel.open();
            try {
                channel.setOption(StandardSocketOptions.SO_REUSEADDR, true);
                return new Port(host, channel.bind(address, BACKLOG));
            } catch (IOException e) {
                channel.close();
                throw e;
            }
        } catch (IOException e) {
            throw new GaiaselException(
                    "cannot listen on %s port %d (%s); choose another with --port"
                            .formatted(host, number, IoFaults.describe(e)),
                    e);
        }
    }

    /** The service's URL for a client on this machine. */
    public String tapUrl() {
        String name = channel.socket().getInetAddress().isAnyLocalAddress() ? "127.0.0.1" : host;
        return "http://" + (name.matches("[^\\[]*:.*") ? "[" + name + "]" : name) + ":"
                + channel.socket().getLocalPort() + BaseUrl.PATH;
    }

    void handTo(ServerConnector connector) {
        try {
            connector.open(channel);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
