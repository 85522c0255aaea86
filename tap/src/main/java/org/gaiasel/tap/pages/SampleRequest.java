package org.gaiasel.tap.pages;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.gaiasel.common.samples.FractionCurve;
import org.gaiasel.common.samples.SampleView;
import org.gaiasel.loader.samples.FractionCurves;
import org.gaiasel.tap.query.Parameters;
import org.gaiasel.tap.query.TapFault;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.samples.BinEdges;

/** A sample at a G, a colour and a position, as the home page asks for it. What is not given is where it selects most. */
public record SampleRequest(SampleView view, double g, double colour, Position position) {
    private static final JsonFactory FACTORY = new JsonFactory();

    public static Optional<SampleRequest> of(Parameters parameters, SampleViews views) {
        return parameters
                .single("SAMPLE")
                .map(views::named)
                .map(view -> new SampleRequest(
                        view,
                        number(parameters, "G", view.g()),
                        number(parameters, "COLOUR", view.colour()),
                        new Position(
                                number(parameters, "RA", view.position().lonDeg()),
                                number(parameters, "DEC", view.position().latDeg()))));
    }

    /** Returns what the sky shows at an ICRS position. */
    double fraction(double raDeg, double decDeg) {
        return view.fraction(raDeg, decDeg, g, colour);
    }

    public FractionCurve curve() {
        return FractionCurves.at(view, position, colour);
    }

    /** Writes the JSON that {@code subsample.js} reads, and closes the stream. */
    public void write(FractionCurve curve, OutputStream out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.writeStartObject();
            writeAxis(json, "g", view.grid().g(), g);
            if (view.grid().colour() != null) {
                writeAxis(json, "colour", view.grid().colour(), colour);
            }
            json.writeFieldName("position");
            json.writeArray(new double[] {position.lonDeg(), position.latDeg()}, 0, 2);
            json.writeArrayFieldStart("steps");
            for (FractionCurve.Step step : curve.steps()) {
                json.writeStartObject();
                json.writeNumberField("from", step.gMin());
                json.writeNumberField("to", step.gMax());
                json.writeNumberField("n", step.n());
                json.writeNumberField("k", step.k());
                json.writeNumberField("fraction", step.fraction());
                json.writeNumberField("low", step.low());
                json.writeNumberField("high", step.high());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private static void writeAxis(JsonGenerator json, String key, BinEdges edges, double value) throws IOException {
        json.writeObjectFieldStart(key);
        json.writeStringField("name", edges.name());
        json.writeNumberField("bin", edges.binOf(value));
        json.writeFieldName("edges");
        json.writeArray(edges.edges(), 0, edges.count() + 1);
        json.writeEndObject();
    }

    private static double number(Parameters parameters, String name, double usual) {
        Optional<String> text = parameters.single(name);
        if (text.isPresent()
                && !(text.get().matches(SkyRequest.NUMBER) && Double.isFinite(Double.parseDouble(text.get())))) {
            throw TapFault.badRequest(name + " must be a number, not " + text.get());
        }
        return text.map(Double::parseDouble).orElse(usual);
    }
}
