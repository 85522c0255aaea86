package org.gaiasel.plots;

import java.util.Arrays;
import java.util.List;
import org.gaiasel.formats.map.MapOptions.Frame;
import org.gaiasel.plots.sky.CoveredFields;
import org.gaiasel.plots.sky.FieldOfView;
import org.gaiasel.plots.sky.SkyView;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.SelectionFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a picture of a map is to show.
 *
 * @param frame by default Galactic for the whole sky, and ICRS for a field
 * @param field by default the whole sky, or the patch if the map is just one
 * @param isWholeSky whether to show the whole sky even for a map of one patch
 * @param range of the colours; by default 0 to 1 for completeness, and otherwise what is in view
 */
public record MapPlot(
        Quantity quantity,
        @Nullable Frame frame,
        @Nullable FieldOfView field,
        boolean isWholeSky,
        @Nullable Axis range) {

    public Figure figure(String name, M10Map map, boolean isSimulated) {
        CoveredFields patches = CoveredFields.of(map);
        FieldOfView shown = field != null || isWholeSky ? field : patches.only().orElse(null);
        SkyView view = SkyPanel.view(frame, shown);
        SelectionFunction function = SelectionFunction.of(map);
        double[] seen = view.sample(function);
        // The view may have no value, as when the cells are smaller than a pixel.
        double[] values = (seen.length > 0
                        ? Arrays.stream(seen)
                        : map.cells().stream().mapToDouble(M10Map.Cell::m10))
                .map(m10 -> quantity.of(map.model(), m10))
                .toArray();
        SkyPanel panel = new SkyPanel(
                view,
                patches,
                (ra, dec) -> quantity.of(map.model(), function.m10(ra, dec)),
                range != null ? range : quantity.range(values),
                values);
        String title = "Map " + name
                + (quantity instanceof Quantity.M10
                        ? ""
                        : ", model " + map.model().name());
        return new Figure(title, isSimulated ? "SIMULATED: this is not the real sky" : "", 1, List.of(panel));
    }
}
