package org.gaiasel.plots.sky;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.gaiasel.formats.map.MapOptions.Frame;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.internal.Galactic;
import org.gaiasel.udf.internal.Position;
import org.jspecify.annotations.Nullable;

/** The whole sky or a field, fitted into a box. Places are counted from the box's top left. */
public final class SkyView {
    /** What {@link #m10} gives for a place that is off the sky. */
    public static final double OFF_THE_SKY = Double.NEGATIVE_INFINITY;

    /** A patch with a radius less than this part of the box's height is easily missed. */
    private static final double TINY = 0.015;

    private static final int SAMPLES_ACROSS = 300;

    private final Frame frame;
    private final @Nullable FieldOfView field;
    private final double width;
    private final double height;
    private final Projection projection;
    private final double scale;

    /** A field just fits the shorter side of the box. Without one, the view is of the whole sky. */
    public SkyView(Frame frame, @Nullable FieldOfView field, double width, double height) {
        this.frame = frame;
        this.field = field;
        this.width = width;
        this.height = height;
        projection = field == null ? new Mollweide() : new Stereographic(inFrame(field.centre()), field.radius());
        scale = Math.min(field == null ? width / 2 : width, height) / 2;
    }

    public Frame frame() {
        return frame;
    }

    public Optional<FieldOfView> field() {
        return Optional.ofNullable(field);
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    /** Returns M10 at a place: NaN in a hole, or {@link #OFF_THE_SKY}. */
    public double m10(SelectionFunction function, double x, double y) {
        return value(function::m10, x, y);
    }

    /** The same for any function of ra and dec. */
    public double value(DoubleBinaryOperator function, double x, double y) {
        Position seen = position(x, y);
        if (seen == null) {
            return OFF_THE_SKY;
        }
        Position icrs = frame == Frame.GALACTIC ? Galactic.toIcrs(seen.lonDeg(), seen.latDeg()) : seen;
        return function.applyAsDouble(icrs.lonDeg(), icrs.latDeg());
    }

    /** Returns M10 on a coarse grid of places, leaving out those that have none. */
    public double[] sample(SelectionFunction function) {
        double step = Math.max(width, height) / SAMPLES_ACROSS;
        return IntStream.range(0, (int) (height / step))
                .boxed()
                .flatMapToDouble(row -> IntStream.range(0, (int) (width / step))
                        .mapToDouble(column -> m10(function, step * column, step * row)))
                .filter(Double::isFinite)
                .toArray();
    }

    /** Returns where the patches lie that are too small to see, so that they can be ringed. */
    public List<PlanePoint> tinyPatches(CoveredFields patches) {
        double halfHeightDeg = field == null ? 90 : field.radius();
        return patches.fields().stream()
                .filter(patch -> patch.radius() < TINY * 2 * halfHeightDeg)
                .map(patch -> place(inFrame(patch.centre())))
                .filter(place -> isWithin(place, 0))
                .toList();
    }

    /** Takes a position in the view's frame. */
    PlanePoint place(Position position) {
        PlanePoint unit = projection.place(position);
        return new PlanePoint(width / 2 + scale * unit.x(), height / 2 - scale * unit.y());
    }

    /** Gives a position in the view's frame, or null off the sky. */
    @Nullable
    Position position(double x, double y) {
        return projection.position((x - width / 2) / scale, (height / 2 - y) / scale);
    }

    boolean isWithin(PlanePoint place, double margin) {
        return Math.abs(place.x() - width / 2) <= width / 2 + margin
                && Math.abs(place.y() - height / 2) <= height / 2 + margin;
    }

    private Position inFrame(Position icrs) {
        return frame == Frame.GALACTIC ? Galactic.fromIcrs(icrs.lonDeg(), icrs.latDeg()) : icrs;
    }
}
