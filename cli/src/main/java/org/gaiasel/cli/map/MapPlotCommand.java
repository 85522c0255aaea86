package org.gaiasel.cli.map;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.PictureOptions;
import org.gaiasel.cli.options.Usage;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.db.internal.maps.StoredMap;
import org.gaiasel.plots.Axis;
import org.gaiasel.plots.Figure;
import org.gaiasel.plots.MapPlot;
import org.gaiasel.plots.Quantity;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "plot", description = "Draw a map's M10, completeness or limiting magnitude.")
final class MapPlotCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "NAME", description = "The map.")
    private String name;

    @Parameters(index = "1", paramLabel = "FILE.png", description = "The picture.")
    private Path file;

    @Option(names = "--g", paramLabel = "G", description = "Draw completeness at this magnitude instead of M10.")
    private @Nullable Double g;

    @Option(
            names = "--limiting-magnitude",
            paramLabel = "S",
            description = "Draw the G at which completeness falls to S, such as 0.5, instead of M10.")
    private @Nullable Double s;

    @Option(names = "--whole-sky", description = "Draw the whole sky even if the map is one patch.")
    private boolean isWholeSky;

    @Option(
            names = "--range",
            split = ":",
            hideParamSyntax = true,
            paramLabel = "LOW:HIGH",
            description = "The ends of the colour scale. Default: 0:1 for completeness, otherwise what is in view.")
    private double @Nullable [] range;

    @Mixin
    private PictureOptions picture;

    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public Integer call() throws IOException {
        MapPlot plot = Usage.checking(spec, this::plot);
        int width = Usage.checking(spec, picture::width);
        try (Workspace workspace = databaseOptions.open()) {
            StoredMap stored = MapCommand.store(workspace).readWithEntry(name);
            boolean isSimulated = stored.entry().isSimulated();
            plot.figure(name, stored.map(), isSimulated).write(file, width);
            System.err.println("Wrote " + file + "." + (isSimulated ? " Its sky is simulated." : ""));
        }
        return 0;
    }

    private MapPlot plot() {
        Figure.requirePng(file);
        require(g == null || s == null, "give --g or --limiting-magnitude, not both");
        require(picture.field() == null || !isWholeSky, "give --zoom or --whole-sky, not both");
        require(
                range == null || (range.length == 2 && range[1] - range[0] >= 1e-6 && range[1] - range[0] <= 1e6),
                "--range must be two numbers, the lower first, such as 20.5:21.3");
        Quantity quantity = g != null
                ? new Quantity.Completeness(g)
                : s != null ? new Quantity.LimitingMagnitude(s) : new Quantity.M10();
        return new MapPlot(
                quantity,
                picture.frame(),
                picture.field(),
                isWholeSky,
                range == null ? null : new Axis(quantity.label(), range[0], range[1]));
    }

    private static void require(boolean isMet, String message) {
        if (!isMet) {
            throw new GaiaselException(message);
        }
    }
}
