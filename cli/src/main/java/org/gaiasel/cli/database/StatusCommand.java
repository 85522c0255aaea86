package org.gaiasel.cli.database;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.gaiasel.cli.console.TextTable;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.maps.MapEntry;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.maps.Tiers;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.migrations.Migrations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "status", description = "Show what a database holds, and whether its functions run in SQL or in C.")
public final class StatusCommand implements Runnable {
    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public void run() {
        try (Workspace workspace = databaseOptions.openAsFound()) {
            Database database = workspace.database();
            TextTable status =
                    new TextTable().row("Database", database).row("Server", "PostgreSQL " + serverVersion(database));
            workspace
                    .embeddedServer()
                    .ifPresent(server -> status.row(
                                    "Data folder", workspace.dataDir().toAbsolutePath())
                            .row("JDBC URL", server.jdbcUrl() + " (while a command such as serve is running)")
                            .row("Password in", server.passwordFile()));

            Schema schema = new Schema(database);
            status.row("Schema", schema.problem().orElse("version " + Migrations.LATEST_VERSION + ", up to date"));
            if (schema.problem().isEmpty()) {
                addContents(status, database);
            }
            status.print();
        }
    }

    static String describe(Tiers tiers) {
        String sql = tiers.isInline() ? "SQL, inlined" : "SQL";
        return switch (tiers.extension()) {
            case IN_USE -> "native";
            case NOT_USED -> sql + " (the database has gaiasel_native; to use it: gaiasel install --native)";
            case NOT_CREATED ->
                sql
                        + " (the server offers gaiasel_native; a superuser can CREATE EXTENSION, then: gaiasel install --native)";
            case NOT_ON_SERVER -> sql;
        };
    }

    private static void addContents(TextTable status, Database database) {
        status.row("Tier", describe(new Tiers(database.jdbi())));
        new Tiers(database.jdbi()).pgSphere().ifPresent(state -> status.row("pgSphere", state));
        Stream<String> maps = new MapStore(database.jdbi()).list().stream().map(StatusCommand::describe);
        status.row("Maps", listOr(maps, "none; load the published one with: gaiasel map load hpx7"));
        Stream<String> tables = database.jdbi().withHandle(PublishedTables::all).stream()
                .filter(table -> !PublishedTables.isReserved(table.name()))
                .map(table -> table.name() + (table.isSimulated() ? " (SIMULATED)" : ""));
        status.row("Tables", listOr(tables, "none; load yours with: gaiasel catalog load FILE"));
    }

    private static String describe(MapEntry map) {
        return map.name() + (map.isDefault() ? " (default)" : "") + (map.isSimulated() ? " (SIMULATED)" : "");
    }

    private static String listOr(Stream<String> names, String otherwise) {
        String list = names.collect(joining(", "));
        return list.isEmpty() ? otherwise : list;
    }

    private static String serverVersion(Database database) {
        return database.jdbi()
                .withHandle(handle ->
                        handle.select("SHOW server_version").mapTo(String.class).one());
    }
}
