package org.gaiasel.udf;

/** A fault that the user can act on. The message says what was wrong, where, and what to do, and is shown as it is. */
public class GaiaselException extends RuntimeException {
    public GaiaselException(String message) {
        super(message);
    }

    public GaiaselException(String message, Throwable cause) {
        super(message, cause);
    }
}
