package org.gaiasel.migrations;

/** Where the migrations are, and how far they go. */
public final class Migrations {
    static final String FOLDER = "org/gaiasel/migrations/versions";

    public static final String LOCATION = "classpath:" + FOLDER;

    /** Known here so that a command can tell that a schema is current without the second that Flyway takes to start. */
    public static final int LATEST_VERSION = 17;

    private Migrations() {}
}
