package org.gaiasel.tap.http;

import io.javalin.http.Context;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.gaiasel.tap.query.Limits;

/** The heap that the long parameters of all the requests in hand may take. Short ones need no allowance. */
final class TextAllowance {
    static final int FREE_BYTES = 1 << 16;

    /** A parameter is copied several times on its way to SQL. */
    private static final int HEAP_PER_BYTE = 32;

    private static final String HELD = TextAllowance.class.getName();

    private final Semaphore bytes;

    TextAllowance(Limits limits) {
        long share = Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE;
        bytes = new Semaphore((int) Math.min(Integer.MAX_VALUE, Math.max(share, limits.parameterBytes())));
    }

    /** Returns whether the request may hold so many more bytes, until {@link #release}. */
    boolean reserve(Context context, int count) {
        if (!bytes.tryAcquire(count)) {
            return false;
        }
        context.attribute(HELD, held(context) + count);
        return true;
    }

    void release(Context context) {
        bytes.release(held(context));
    }

    private static int held(Context context) {
        return Objects.requireNonNullElse(context.<Integer>attribute(HELD), 0);
    }
}
