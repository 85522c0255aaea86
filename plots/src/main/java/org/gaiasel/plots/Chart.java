package org.gaiasel.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A plot with two axes. Marks are drawn in the order given, and a point with a NaN is left out. Marks of one series
 * (0, 1, 2...) share a colour, and those with a label that is not empty are named in a legend.
 */
public final class Chart extends Panel {
    /** Okabe and Ito's colours, which the colour-blind can tell apart. */
    private static final int[] SERIES = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000};

    private static final double LEFT = 58;
    private static final double TOP = 26;
    private static final double BOTTOM = 40;
    private static final double INNER_WIDTH = 340;
    private static final double INNER_HEIGHT = 230;

    private final String title;
    private final Axis across;
    private final Axis up;
    private final List<BiConsumer<Canvas, Axes>> marks = new ArrayList<>();
    private final Legend legend = new Legend();
    private @Nullable ColourBar bar;
    private double[] coloured = {};

    public Chart(String title, Axis across, Axis up) {
        this.title = title;
        this.across = across;
        this.up = up;
    }

    public Chart line(String label, int series, double[] xs, double[] ys) {
        legend.add(label, colour(series), 1.6);
        return add((canvas, axes) -> canvas.stroke(axes.path(xs, ys), colour(series), 1.6));
    }

    /** Draws a dashed line, which the title explains, beside the line of the same series. */
    public Chart dashes(int series, double[] xs, double[] ys) {
        BasicStroke dashed =
                new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0);
        return add((canvas, axes) -> canvas.fill(dashed.createStrokedShape(axes.path(xs, ys)), colour(series)));
    }

    /** Tints the area between two lines. Where bands overlap, the tint is deeper. */
    public Chart band(String label, int series, double[] xs, double[] lows, double[] highs) {
        Color tint = Canvas.translucent(colour(series), 0.2);
        legend.add(label, tint, 9);
        return add((canvas, axes) -> {
            Path2D area = new Path2D.Double();
            for (int i = 1; i < xs.length; i++) {
                if (Double.isFinite(lows[i - 1] + lows[i] + highs[i] + highs[i - 1])) {
                    double[] cornersX = {xs[i - 1], xs[i], xs[i], xs[i - 1]};
                    double[] cornersY = {lows[i - 1], lows[i], highs[i], highs[i - 1]};
                    area.append(axes.path(cornersX, cornersY), false);
                }
            }
            canvas.fill(area, tint);
        });
    }

    public Chart points(String label, int series, double[] xs, double[] ys) {
        legend.add(label, colour(series), 4);
        return add((canvas, axes) -> {
            for (int i = 0; i < xs.length; i++) {
                canvas.fill(dot(axes, xs[i], ys[i], 1.8), Canvas.translucent(colour(series), 0.7));
            }
        });
    }

    /** Draws points whose colours stand for values. */
    public Chart dots(double[] xs, double[] ys, double[] values, ColourBar colours) {
        bar = colours;
        coloured = values;
        return add((canvas, axes) -> {
            for (int i = 0; i < xs.length; i++) {
                Shape dot = dot(axes, xs[i], ys[i], 3.5);
                canvas.fill(dot, Canvas.colour(colours.rgb(values[i])));
                canvas.stroke(dot, Canvas.INK, 0.3);
            }
        });
    }

    /** Draws a thin line across the chart, as at a residual of zero. */
    public Chart rule(double y) {
        return add((canvas, axes) ->
                canvas.hairline(axes.box().getMinX(), axes.y(y), axes.box().getMaxX(), axes.y(y), Canvas.INK));
    }

    @Override
    double width() {
        return LEFT + INNER_WIDTH + 16;
    }

    @Override
    double height() {
        return TOP + INNER_HEIGHT + BOTTOM + legend.height() + (bar == null ? 0 : ColourBar.HEIGHT);
    }

    @Override
    void draw(Canvas canvas, Rectangle2D box) {
        double left = box.getX() + LEFT;
        Rectangle2D inner = new Rectangle2D.Double(left, box.getY() + TOP, INNER_WIDTH, INNER_HEIGHT);
        Axes axes = new Axes(inner, across, up);
        canvas.heading(title, 12.5, Canvas.INK, new Rectangle2D.Double(left, box.getY() + 4, INNER_WIDTH, TOP - 4));
        axes.draw(canvas);
        canvas.within(inner, () -> marks.forEach(mark -> mark.accept(canvas, axes)));
        canvas.stroke(inner, Canvas.INK, Canvas.HAIRLINE);
        legend.draw(canvas, left, inner.getMaxY() + BOTTOM, INNER_WIDTH);
        if (bar != null) {
            bar.draw(canvas, left, box.getMaxY() - ColourBar.HEIGHT, INNER_WIDTH, coloured);
        }
    }

    private Chart add(BiConsumer<Canvas, Axes> mark) {
        marks.add(mark);
        return this;
    }

    private static Color colour(int series) {
        return Canvas.colour(SERIES[series % SERIES.length]);
    }

    private static Shape dot(Axes axes, double x, double y, double radius) {
        return Double.isFinite(x + y)
                ? new Ellipse2D.Double(axes.x(x) - radius, axes.y(y) - radius, 2 * radius, 2 * radius)
                : new Path2D.Double();
    }
}
