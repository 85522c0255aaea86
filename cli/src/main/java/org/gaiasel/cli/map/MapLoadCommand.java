package org.gaiasel.cli.map;

import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.ModelOptions;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.common.release.Release;
import org.gaiasel.db.internal.maps.MapEntry;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.formats.map.MapOptions;
import org.gaiasel.loader.map.MapSources;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "load", description = "Load a map from a file, or download a published one and load it.")
public final class MapLoadCommand implements Runnable {
    @Parameters(
            paramLabel = "SOURCE",
            description = "hpx7 or multi for a published map, or a file: HDF5, FITS, NumPy, CSV, ECSV or VOTable.")
    private String source;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "What to call the map. Default: the file's name without its ending.")
    private @Nullable String name;

    @Option(names = "--default", description = "Make it the default map. The first map always is.")
    private boolean makeDefault;

    @Option(names = "--replace", description = "Replace a different map of the same name.")
    private boolean replace;

    @Option(
            names = "--ordering",
            paramLabel = "nested|ring",
            description = "How the file numbers its cells. A bare array needs this.")
    private MapOptions.@Nullable Ordering ordering;

    @Option(
            names = "--frame",
            paramLabel = "icrs|galactic",
            description = "The coordinates of the file's grid. Default: as its header says, or else icrs.")
    private MapOptions.@Nullable Frame frame;

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public void run() {
        NewMap map = MapSources.standard(new ConsoleProgress())
                .read(source, name, new MapOptions(ordering, frame, modelOptions.given()));
        try (Workspace workspace = databaseOptions.openForLoading()) {
            store(modelOptions.labelled(map), workspace, replace, makeDefault);
        }
    }

    /** Stores a map and says what came of it. */
    public static void store(NewMap map, Workspace workspace, boolean replace, boolean makeDefault) {
        MapStore store = MapCommand.store(workspace);
        String done = switch (store.store(map, replace, makeDefault)) {
            case LOADED -> "Loaded";
            case REPLACED -> "Replaced";
            case UNCHANGED -> "Already have";
        };
        MapEntry entry = store.info(map.name());
        System.err.printf(
                "%s the %smap %s%s: %,d cells of order %s, %s of the sky%s. %s%n",
                done,
                entry.isSimulated() ? "simulated " : "",
                entry.name(),
                entry.release() == Release.DR3 ? "" : " of Gaia " + entry.release(),
                entry.cells(),
                MapCommand.orders(entry),
                MapCommand.percent(entry.skyFraction()),
                ModelOptions.mention(map.map().model()),
                entry.isDefault() ? "It is the default." : "To make it the default: gaiasel map use " + entry.name());
    }
}
