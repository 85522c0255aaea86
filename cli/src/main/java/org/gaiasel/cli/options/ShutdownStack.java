package org.gaiasel.cli.options;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.gaiasel.udf.GaiaselException;

/** Closes what a command started, last first, when the command ends or on Ctrl-C, whichever comes first. */
public final class ShutdownStack implements AutoCloseable {
    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private boolean isClosed;

    private ShutdownStack() {}

    public static ShutdownStack atExit() {
        ShutdownStack shutdown = new ShutdownStack();
        Runtime.getRuntime().addShutdownHook(new Thread(shutdown::close, "shutdown"));
        return shutdown;
    }

    /** Holds off {@link #close} while the thing starts, so that Ctrl-C cannot leave it running unowned. */
    public synchronized <T extends AutoCloseable> T own(Supplier<T> start) {
        if (isClosed) {
            throw new GaiaselException("interrupted");
        }
        T thing = start.get();
        started.push(thing);
        return thing;
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        while (!started.isEmpty()) {
            try {
                started.pop().close();
            } catch (Exception e) {
                System.err.println("gaiasel: " + e.getMessage());
            }
        }
    }
}
