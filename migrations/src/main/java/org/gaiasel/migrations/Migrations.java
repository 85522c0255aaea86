package org.gaiasel.migrations;

/** Where the migrations are, and how far they go. */
public final class Migrations {
    public static final String LOCATION = "classpath:org/gaiasel/migrations/versions";

    /** Known here so that a command can tell that a schema is current without the second that Flyway takes to start. */
    public static final int LATEST_VERSION = 12;

    private Migrations() {}
}
