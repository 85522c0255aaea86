package org.gaiasel.cli.map;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.gaiasel.cli.console.TextTable;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.db.internal.maps.MapEntry;
import org.gaiasel.db.internal.maps.MapStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "map",
        description = "Load, build, list, draw and choose the M10 maps that the functions read.",
        subcommands = {MapLoadCommand.class, MapBuildCommand.class, MapExportCommand.class, MapPlotCommand.class})
public final class MapCommand {
    @Command(name = "list", description = "List the maps.")
    void list(@Mixin DatabaseOptions databaseOptions) {
        try (Workspace workspace = databaseOptions.open()) {
            List<MapEntry> maps = store(workspace).list();
            if (maps.isEmpty()) {
                System.err.println("No map is loaded. Load the published one with: gaiasel map load hpx7");
                return;
            }
            TextTable table =
                    new TextTable().row("name", "default", "simulated", "release", "orders", "cells", "sky", "origin");
            for (MapEntry map : maps) {
                table.row(
                        map.name(),
                        yesOrNo(map.isDefault()),
                        yesOrNo(map.isSimulated()),
                        map.release(),
                        orders(map),
                        map.cells(),
                        percent(map.skyFraction()),
                        map.origin());
            }
            table.print();
        }
    }

    @Command(name = "info", description = "Show a map's cells, model, checksum and time of loading.")
    void info(
            @Parameters(paramLabel = "NAME", description = "The map.") String name,
            @Mixin DatabaseOptions databaseOptions) {
        try (Workspace workspace = databaseOptions.open()) {
            MapEntry map = store(workspace).info(name);
            new TextTable()
                    .row("name", map.name())
                    .row("default", yesOrNo(map.isDefault()))
                    .row("simulated", yesOrNo(map.isSimulated()))
                    .row("orders", orders(map))
                    .row("cells", map.cells())
                    .row("sky", percent(map.skyFraction()))
                    .row("release", map.release())
                    .row("model", map.model())
                    .row("origin", map.origin())
                    .row("sha256", map.sha256())
                    .row("loaded", map.loadedAt().truncatedTo(ChronoUnit.SECONDS))
                    .print();
        }
    }

    @Command(name = "use", description = "Make a map the default.")
    void use(
            @Parameters(paramLabel = "NAME", description = "The map.") String name,
            @Mixin DatabaseOptions databaseOptions) {
        try (Workspace workspace = databaseOptions.open()) {
            store(workspace).use(name);
            System.err.println(name + " is the default map.");
        }
    }

    @Command(name = "drop", description = "Remove a map. The default can go only when it is the last.")
    void drop(
            @Parameters(paramLabel = "NAME", description = "The map.") String name,
            @Mixin DatabaseOptions databaseOptions) {
        try (Workspace workspace = databaseOptions.open()) {
            store(workspace).drop(name);
            System.err.println("Dropped the map " + name + ".");
        }
    }

    public static MapStore store(Workspace workspace) {
        return new MapStore(workspace.database().jdbi());
    }

    static String orders(MapEntry map) {
        return map.minOrder() == map.maxOrder() ? "" + map.minOrder() : map.minOrder() + " to " + map.maxOrder();
    }

    /** Rounded down, so that a map with a hole never shows as 100%. */
    static String percent(double skyFraction) {
        return BigDecimal.valueOf(skyFraction)
                        .movePointRight(2)
                        .round(new MathContext(4, RoundingMode.DOWN))
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    private static String yesOrNo(boolean truth) {
        return truth ? "yes" : "no";
    }
}
