package org.gaiasel.plots;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.gaiasel.plots.Axis.Tick;
import org.gaiasel.plots.Canvas.Anchor;

/** Which colour stands for which value, and the labelled bar that says so. */
public record ColourBar(Axis axis, ColourScale scale) {
    /** The room that a bar and its text take up below a panel. */
    static final double HEIGHT = 50;

    private static final double THICKNESS = 11;

    public static ColourBar perceptual(String label, double from, double to) {
        return new ColourBar(new Axis(label, from, to), ColourScale.PERCEPTUAL);
    }

    /** Returns a bar that is white at zero. */
    public static ColourBar diverging(String label, double limit) {
        return new ColourBar(new Axis(label, -limit, limit), ColourScale.DIVERGING);
    }

    /** Returns a value's colour as 0xRRGGBB, which is grey for NaN. */
    public int rgb(double value) {
        return scale.rgb(axis.fraction(value));
    }

    /** An end is pointed if some of the values shown lie beyond it. */
    void draw(Canvas canvas, double left, double top, double width, double[] values) {
        Rectangle2D bar = new Rectangle2D.Double(left, top, width, THICKNESS);
        canvas.shade(bar, (x, y) -> scale.rgb((x - left) / width));
        canvas.stroke(bar, Canvas.INK, Canvas.HAIRLINE);
        if (Arrays.stream(values).anyMatch(value -> axis.fraction(value) < 0)) {
            drawPoint(canvas, left, top, -THICKNESS, scale.rgb(0));
        }
        if (Arrays.stream(values).anyMatch(value -> axis.fraction(value) > 1)) {
            drawPoint(canvas, left + width, top, THICKNESS, scale.rgb(1));
        }
        for (Tick tick : axis.ticks((int) (width / 45))) {
            double x = left + width * axis.fraction(tick.value());
            canvas.hairline(x, bar.getMaxY(), x, bar.getMaxY() + 3, Canvas.INK);
            canvas.text(tick.text(), x, bar.getMaxY() + 11, Anchor.MIDDLE);
        }
        canvas.text(axis.label(), bar.getCenterX(), bar.getMaxY() + 27, Anchor.MIDDLE);
    }

    private static void drawPoint(Canvas canvas, double x, double top, double length, int rgb) {
        Path2D point = new Path2D.Double();
        point.moveTo(x, top);
        point.lineTo(x + length, top + THICKNESS / 2);
        point.lineTo(x, top + THICKNESS);
        canvas.fill(point, Canvas.colour(rgb));
        canvas.stroke(point, Canvas.INK, Canvas.HAIRLINE);
    }
}
