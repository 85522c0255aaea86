package org.gaiasel.tap.pages;

import java.util.stream.Stream;
import org.gaiasel.formats.map.MapOptions.Frame;
import org.gaiasel.plots.sky.FieldOfView;
import org.gaiasel.plots.sky.SkyView;
import org.gaiasel.tap.query.Parameters;
import org.gaiasel.tap.query.TapFault;

/** The view of a map that the home page asks for. */
public record SkyRequest(String map, SkyView view) {
    private static final int LEAST_PIXELS = 50;
    private static final int MOST_PIXELS = 1400;
    static final String NUMBER = "-?\\d+(\\.\\d+)?(e-?\\d+)?";

    public static SkyRequest of(Parameters parameters) {
        String map = parameters.single("MAP").orElseThrow(() -> TapFault.badRequest("MAP must name a map"));
        Frame frame = switch (parameters.single("FRAME").orElse("")) {
            case "galactic" -> Frame.GALACTIC;
            case "icrs" -> Frame.ICRS;
            default -> throw TapFault.badRequest("FRAME must be galactic or icrs");
        };
        FieldOfView field = parameters.single("FIELD").map(SkyRequest::field).orElse(null);
        return new SkyRequest(
                map, new SkyView(frame, field, pixels(parameters, "WIDTH"), pixels(parameters, "HEIGHT")));
    }

    private static FieldOfView field(String text) {
        if (!text.matches(String.join(" ", NUMBER, NUMBER, NUMBER))) {
            throw TapFault.badRequest("FIELD must be ra, dec and radius with spaces between them, not " + text);
        }
        double[] numbers =
                Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
        return new FieldOfView(numbers[0], numbers[1], numbers[2]);
    }

    private static long pixels(Parameters parameters, String name) {
        long pixels = parameters.number(name, 0).orElse(0);
        if (pixels < LEAST_PIXELS || pixels > MOST_PIXELS) {
            throw TapFault.badRequest("%s must be from %d to %d pixels".formatted(name, LEAST_PIXELS, MOST_PIXELS));
        }
        return pixels;
    }
}
