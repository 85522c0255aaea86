package org.gaiasel.plots;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.gaiasel.plots.Axis.Tick;
import org.gaiasel.plots.Canvas.Anchor;

/** A box with two axes, which turns values into places. */
record Axes(Rectangle2D box, Axis across, Axis up) {
    private static final Color GRID = Canvas.colour(0xe6e8ec);
    private static final double TICK = 3;

    double x(double value) {
        return box.getMinX() + box.getWidth() * across.fraction(value);
    }

    double y(double value) {
        return box.getMaxY() - box.getHeight() * up.fraction(value);
    }

    /** Joins points, and leaves a gap for one that is not finite. */
    Path2D path(double[] xs, double[] ys) {
        Path2D path = new Path2D.Double();
        boolean isJoined = false;
        for (int i = 0; i < xs.length; i++) {
            boolean isKnown = Double.isFinite(xs[i] + ys[i]);
            if (isKnown && isJoined) {
                path.lineTo(x(xs[i]), y(ys[i]));
            } else if (isKnown) {
                path.moveTo(x(xs[i]), y(ys[i]));
            }
            isJoined = isKnown;
        }
        return path;
    }

    /** Draws the grid, the ticks and the labels. */
    void draw(Canvas canvas) {
        for (Tick tick : across.ticks(8)) {
            double x = x(tick.value());
            canvas.hairline(x, box.getMinY(), x, box.getMaxY(), GRID);
            canvas.hairline(x, box.getMaxY(), x, box.getMaxY() + TICK, Canvas.INK);
            canvas.text(tick.text(), x, box.getMaxY() + 11, Anchor.MIDDLE);
        }
        for (Tick tick : up.ticks(8)) {
            double y = y(tick.value());
            canvas.hairline(box.getMinX(), y, box.getMaxX(), y, GRID);
            canvas.hairline(box.getMinX() - TICK, y, box.getMinX(), y, Canvas.INK);
            canvas.text(tick.text(), box.getMinX() - 2 * TICK, y, Anchor.END);
        }
        canvas.text(across.label(), box.getCenterX(), box.getMaxY() + 27, Anchor.MIDDLE);
        canvas.textUpwards(up.label(), box.getMinX() - 48, box.getCenterY());
    }
}
