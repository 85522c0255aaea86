package org.gaiasel.cli.map;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.Usage;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.db.internal.maps.StoredMap;
import org.gaiasel.formats.map.MapOptions.Frame;
import org.gaiasel.plots.Axis;
import org.gaiasel.plots.Figure;
import org.gaiasel.plots.MapPlot;
import org.gaiasel.plots.Quantity;
import org.gaiasel.plots.sky.FieldOfView;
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
    private static final int LEAST_WIDTH = 300;
    private static final int GREATEST_WIDTH = 6000;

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

    @Option(
            names = "--zoom",
            arity = "3",
            hideParamSyntax = true,
            paramLabel = "RA DEC RADIUS",
            description = "Draw this field, in ICRS degrees. Default: the whole sky, unless the map is one patch.")
    private double @Nullable [] zoom;

    @Option(names = "--whole-sky", description = "Draw the whole sky even if the map is one patch.")
    private boolean isWholeSky;

    @Option(
            names = "--frame",
            paramLabel = "icrs|galactic",
            description = "Of the graticule. Default: galactic for the whole sky, icrs for a field.")
    private @Nullable Frame frame;

    @Option(
            names = "--range",
            split = ":",
            hideParamSyntax = true,
            paramLabel = "LOW:HIGH",
            description = "The ends of the colour scale. Default: 0:1 for completeness, otherwise what is in view.")
    private double @Nullable [] range;

    @Option(names = "--width", paramLabel = "PIXELS", description = "Default: ${DEFAULT-VALUE}.")
    private int width = 1600;

    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public Integer call() throws IOException {
        MapPlot plot = Usage.checking(spec, this::plot);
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
        require(zoom == null || !isWholeSky, "give --zoom or --whole-sky, not both");
        require(zoom == null || zoom.length == 3, "give --zoom once");
        require(
                width >= LEAST_WIDTH && width <= GREATEST_WIDTH,
                "--width must be from %d to %d, not %d".formatted(LEAST_WIDTH, GREATEST_WIDTH, width));
        require(
                range == null || (range.length == 2 && range[1] - range[0] >= 1e-6 && range[1] - range[0] <= 1e6),
                "--range must be two numbers, the lower first, such as 20.5:21.3");
        Quantity quantity = g != null
                ? new Quantity.Completeness(g)
                : s != null ? new Quantity.LimitingMagnitude(s) : new Quantity.M10();
        return new MapPlot(
                quantity,
                frame,
                zoom == null ? null : new FieldOfView(zoom[0], zoom[1], zoom[2]),
                isWholeSky,
                range == null ? null : new Axis(quantity.label(), range[0], range[1]));
    }

    private static void require(boolean isMet, String message) {
        if (!isMet) {
            throw new GaiaselException(message);
        }
    }
}
