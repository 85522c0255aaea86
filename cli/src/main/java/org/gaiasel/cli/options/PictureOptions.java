package org.gaiasel.cli.options;

import org.gaiasel.formats.map.MapOptions.Frame;
import org.gaiasel.plots.sky.FieldOfView;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that draws the sky. */
public final class PictureOptions {
    private static final int LEAST_WIDTH = 300;
    private static final int GREATEST_WIDTH = 6000;

    @Option(
            names = "--zoom",
            arity = "3",
            hideParamSyntax = true,
            paramLabel = "RA DEC RADIUS",
            description = "Draw this field, in ICRS degrees. Default: the whole sky, unless there is only one patch.")
    private double @Nullable [] zoom;

    @Option(
            names = "--frame",
            paramLabel = "icrs|galactic",
            description = "The coordinates of the picture. Default: galactic for the whole sky, icrs for a field.")
    private @Nullable Frame frame;

    @Option(
            names = "--width",
            paramLabel = "PIXELS",
            description = "The width of the picture. Default: ${DEFAULT-VALUE}.")
    private int width = 1600;

    public @Nullable FieldOfView field() {
        if (zoom != null && zoom.length != 3) {
            throw new GaiaselException("give --zoom once");
        }
        return zoom == null ? null : new FieldOfView(zoom[0], zoom[1], zoom[2]);
    }

    public @Nullable Frame frame() {
        return frame;
    }

    public int width() {
        if (width < LEAST_WIDTH || width > GREATEST_WIDTH) {
            throw new GaiaselException(
                    "--width must be from %d to %d, not %d".formatted(LEAST_WIDTH, GREATEST_WIDTH, width));
        }
        return width;
    }
}
