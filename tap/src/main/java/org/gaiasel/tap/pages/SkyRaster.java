package org.gaiasel.tap.pages;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaiasel.plots.Axis;
import org.gaiasel.plots.ColourScale;
import org.gaiasel.plots.sky.CoveredFields;
import org.gaiasel.plots.sky.FieldOfView;
import org.gaiasel.plots.sky.Graticule;
import org.gaiasel.plots.sky.PlanePoint;
import org.gaiasel.plots.sky.SkyView;
import org.gaiasel.tap.pages.Skies.Sky;
import org.gaiasel.udf.Model;
import org.jspecify.annotations.Nullable;

/**
 * A view as {@code raster.js} reads it: M10 in each pixel, which the browser colours for any G, and then JSON with the
 * rest of the picture. Its size does not depend on that of the map.
 *
 * @param sample what to show in place of M10, if anything
 */
public record SkyRaster(Sky sky, SkyView view, @Nullable SampleRequest sample) {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final short OFF_THE_SKY = 0;
    private static final short HOLE = 1;
    private static final int COLOURS = 256;

    /** Closes the stream. */
    public void writeTo(OutputStream out) throws IOException {
        writePixels(out);
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.writeStartObject();
            json.writeBooleanField(
                    "isSimulated",
                    sample == null
                            ? sky.entry().isSimulated()
                            : sample.view().origin().isSimulated());
            writeModel(json, sky.model());
            writeColours(json);
            writeGraticule(json, new Graticule(view));
            writePatches(json);
            json.writeEndObject();
        }
    }

    private void writePixels(OutputStream out) throws IOException {
        // A fraction goes as 10 to 20, within the range of M10.
        DoubleBinaryOperator function =
                sample == null ? sky.function()::m10 : (ra, dec) -> 10 + 10 * sample.fraction(ra, dec);
        ByteBuffer row = ByteBuffer.allocate(Short.BYTES * (int) view.width()).order(ByteOrder.LITTLE_ENDIAN);
        for (int y = 0; y < view.height(); y++) {
            row.clear();
            for (int x = 0; x < view.width(); x++) {
                double value = view.value(function, x + 0.5, y + 0.5);
                short lack = value == SkyView.OFF_THE_SKY ? OFF_THE_SKY : HOLE;
                row.putShort(Double.isFinite(value) ? (short) Math.round(1000 * value) : lack);
            }
            out.write(row.array());
        }
    }

    private static void writeModel(JsonGenerator json, Model model) throws IOException {
        json.writeObjectFieldStart("model");
        writeNumbers(json, "x", model.ax(), model.bx(), model.cx());
        writeNumbers(json, "y", model.ay(), model.by(), model.cy());
        writeNumbers(json, "z", model.az(), model.bz(), model.cz());
        json.writeNumberField("mBreak", model.mBreak());
        json.writeNumberField("m10Min", model.m10Min());
        json.writeNumberField("m10Max", model.m10Max());
        json.writeEndObject();
    }

    private void writeColours(JsonGenerator json) throws IOException {
        double[] seen = view.sample(sky.function());
        double[] calibrated = {sky.model().m10Min(), sky.model().m10Max()};
        Axis range = Axis.bulkOf("M10", seen.length > 0 ? seen : calibrated);
        writeNumbers(json, "m10Range", range.from(), range.to());
        int[] colours = IntStream.range(0, COLOURS)
                .map(step -> ColourScale.PERCEPTUAL.rgb(step / (COLOURS - 1.0)))
                .toArray();
        json.writeFieldName("colours");
        json.writeArray(colours, 0, COLOURS);
        json.writeNumberField("holeColour", ColourScale.HOLE);
    }

    private static void writeGraticule(JsonGenerator json, Graticule graticule) throws IOException {
        json.writeArrayFieldStart("lines");
        for (List<PlanePoint> line : graticule.lines()) {
            writePlaces(json, line);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("labels");
        for (Graticule.Label label : graticule.labels()) {
            json.writeStartObject();
            json.writeStringField("text", label.text());
            writeNumbers(json, "place", label.place().x(), label.place().y());
            json.writeStringField("edge", label.edge().name().toLowerCase(Locale.ROOT));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writePatches(JsonGenerator json) throws IOException {
        CoveredFields patches = sample == null ? sky.patches() : CoveredFields.of(sample.view());
        json.writeBooleanField("isOnePatch", patches.only().isPresent());
        json.writeArrayFieldStart("patches");
        for (FieldOfView patch : patches.fields()) {
            json.writeStartObject();
            writeNumbers(json, "centre", patch.ra(), patch.dec());
            json.writeNumberField("radius", patch.radius());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("rings");
        for (PlanePoint ring : view.tinyPatches(patches)) {
            writePlaces(json, List.of(ring));
        }
        json.writeEndArray();
    }

    /** As x, y, x, y..., to a tenth of a pixel. */
    private static void writePlaces(JsonGenerator json, List<PlanePoint> places) throws IOException {
        double[] numbers = places.stream()
                .flatMapToDouble(place -> DoubleStream.of(place.x(), place.y()))
                .map(number -> Math.rint(10 * number) / 10)
                .toArray();
        json.writeArray(numbers, 0, numbers.length);
    }

    private static void writeNumbers(JsonGenerator json, String name, double... numbers) throws IOException {
        json.writeFieldName(name);
        json.writeArray(numbers, 0, numbers.length);
    }
}
