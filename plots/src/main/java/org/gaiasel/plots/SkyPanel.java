package org.gaiasel.plots;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.gaiasel.formats.map.MapOptions.Frame;
import org.gaiasel.plots.Canvas.Anchor;
import org.gaiasel.plots.sky.CoveredFields;
import org.gaiasel.plots.sky.FieldOfView;
import org.gaiasel.plots.sky.Graticule;
import org.gaiasel.plots.sky.PlanePoint;
import org.gaiasel.plots.sky.SkyView;
import org.jspecify.annotations.Nullable;

/** A function of the sky in colours, with a graticule and a colour bar. */
final class SkyPanel extends Panel {
    private static final double WHOLE_SKY_WIDTH = 720;
    private static final double FIELD_WIDTH = 480;
    private static final double LEFT = 60;
    private static final double BOTTOM = 44;
    private static final double BAR_WIDTH = 400;
    private static final double RING_RADIUS = 7;

    private final SkyView view;
    private final CoveredFields patches;
    private final DoubleBinaryOperator function;
    private final double[] values;
    private final ColourBar bar;

    /**
     * Describes a panel.
     *
     * @param function of ICRS ra and dec
     * @param values some of those in view, by which the bar shows whether any lie beyond the range
     */
    SkyPanel(SkyView view, CoveredFields patches, DoubleBinaryOperator function, Axis range, double[] values) {
        this.view = view;
        this.patches = patches;
        this.function = function;
        this.values = values;
        this.bar = new ColourBar(range, ColourScale.PERCEPTUAL);
    }

    /** Without a frame, the whole sky is Galactic and a field is ICRS. */
    static SkyView view(@Nullable Frame frame, @Nullable FieldOfView field) {
        return field == null
                ? new SkyView(frame != null ? frame : Frame.GALACTIC, null, WHOLE_SKY_WIDTH, WHOLE_SKY_WIDTH / 2)
                : new SkyView(frame != null ? frame : Frame.ICRS, field, FIELD_WIDTH, FIELD_WIDTH);
    }

    @Override
    double width() {
        return view.width() + 2 * LEFT;
    }

    @Override
    double height() {
        return 8 + view.height() + BOTTOM + ColourBar.HEIGHT;
    }

    @Override
    void draw(Canvas canvas, Rectangle2D panel) {
        Rectangle2D box = new Rectangle2D.Double(panel.getX() + LEFT, panel.getY() + 8, view.width(), view.height());
        Shape outline = view.field().isPresent()
                ? box
                : new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight());
        canvas.shade(box, (x, y) -> rgb(view.value(function, x - box.getX(), y - box.getY())));

        Graticule graticule = new Graticule(view);
        Color faint = Canvas.translucent(Canvas.colour(0xffffff), 0.45);
        canvas.within(box, () -> graticule.lines().forEach(line -> canvas.stroke(path(line, box), faint, 0.5)));
        canvas.stroke(outline, Canvas.INK, 1);
        graticule.labels().forEach(label -> write(canvas, label, box));
        for (PlanePoint patch : view.tinyPatches(patches)) {
            double left = box.getX() + patch.x() - RING_RADIUS;
            double top = box.getY() + patch.y() - RING_RADIUS;
            canvas.stroke(new Ellipse2D.Double(left, top, 2 * RING_RADIUS, 2 * RING_RADIUS), Canvas.INK, 1.2);
        }
        nameAxes(canvas, box);
        bar.draw(canvas, box.getCenterX() - BAR_WIDTH / 2, box.getMaxY() + BOTTOM, BAR_WIDTH, values);
    }

    private int rgb(double value) {
        return value == SkyView.OFF_THE_SKY ? 0xffffff : bar.rgb(value);
    }

    private void nameAxes(Canvas canvas, Rectangle2D box) {
        boolean isGalactic = view.frame() == Frame.GALACTIC;
        double below = box.getMaxY() + (view.field().isPresent() ? 27 : 14);
        canvas.text(
                isGalactic ? "Galactic longitude" : "Right ascension (ICRS)", box.getCenterX(), below, Anchor.MIDDLE);
        double beside = box.getX() - (view.field().isPresent() ? 56 : 34);
        canvas.textUpwards(isGalactic ? "Galactic latitude" : "Declination (ICRS)", beside, box.getCenterY());
    }

    private void write(Canvas canvas, Graticule.Label label, Rectangle2D box) {
        double x = box.getX() + label.place().x();
        double y = box.getY() + label.place().y();
        // The limb of the ellipse slopes, so its labels move away from the equator too.
        double lift = view.field().isPresent() ? 0 : (y - box.getCenterY()) / 25;
        switch (label.edge()) {
            case LEFT -> canvas.text(label.text(), x - 5, y + lift, Anchor.END);
            case BOTTOM -> canvas.text(label.text(), x, y + 11, Anchor.MIDDLE);
            case NONE -> canvas.textOnColour(label.text(), x, y);
        }
    }

    private static Shape path(List<PlanePoint> line, Rectangle2D box) {
        Path2D path = new Path2D.Double();
        path.moveTo(box.getX() + line.get(0).x(), box.getY() + line.get(0).y());
        line.stream().skip(1).forEach(place -> path.lineTo(box.getX() + place.x(), box.getY() + place.y()));
        return path;
    }
}
