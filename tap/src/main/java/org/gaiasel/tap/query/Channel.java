package org.gaiasel.tap.query;

/** The way by which a query came, and its result goes. */
public enum Channel {
    /** A client waits, so an archive is first asked on its own {@code /sync}. */
    SYNC,
    JOB,
    /** Warnings reach the user on standard error, whatever the format. */
    COMMAND
}
