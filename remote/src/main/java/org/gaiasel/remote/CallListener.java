package org.gaiasel.remote;

import java.time.Duration;

/** Hears of each HTTP request to an archive, once its answer has begun. */
public interface CallListener {
    CallListener NONE = (status, time) -> {};

    /** The status is 0 if no answer came. */
    void called(int status, Duration time);
}
