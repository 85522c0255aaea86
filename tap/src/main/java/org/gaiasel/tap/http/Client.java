package org.gaiasel.tap.http;

import io.javalin.http.Context;
import java.io.IOException;
import java.net.InetAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;

/** The connection on which a request came, for what the servlet API cannot do with it. */
record Client(EndPoint endPoint) {

    static Client of(Context context) {
        return new Client(ServletContextRequest.getServletContextRequest(context.req())
                .getConnectionMetaData()
                .getConnection()
                .getEndPoint());
    }

    /** A socket that is ready to be read and has nothing in it has been closed. Nothing is taken from it. */
    boolean hasHungUp() {
        if (!channel().isOpen()) {
            return true;
        }
        try (Selector selector = Selector.open()) {
            channel().register(selector, SelectionKey.OP_READ);
            return selector.selectNow() > 0
                    && channel().socket().getInputStream().available() == 0;
        } catch (IOException e) {
            return !channel().isOpen();
        }
    }

    InetAddress address() {
        return channel().socket().getInetAddress();
    }

    boolean isOnThisMachine() {
        return address().isLoopbackAddress();
    }

    /** Resets the connection, since to some clients an orderly close would mean that the answer is complete. */
    void cutOff() {
        try {
            channel().setOption(StandardSocketOptions.SO_LINGER, 0);
            channel().close();
        } catch (IOException ignored) {
            // The client has gone already.
        }
        endPoint.close();
    }

    private SocketChannel channel() {
        return (SocketChannel) endPoint.getTransport();
    }
}
