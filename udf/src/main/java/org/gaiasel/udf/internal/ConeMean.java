package org.gaiasel.udf.internal;

import org.gaiasel.udf.Model;

/**
 * Completeness averaged over the area of a cone, by the same steps as the SQL template {@code region.sql}.
 *
 * <p>Starting from the twelve faces, a cell that the cone's edge may cross is divided until it has one M10 and is small
 * beside the cone. The edge is then nearly straight in it, which gives the share of the cell that lies inside. Cells
 * wholly inside count exactly.
 */
public final class ConeMean {
    /** No point of a cell of order 0 is further than this from its centre; each order halves it. */
    private static final double REACH_DEG = 61.3;
    /** Cells on the edge have a reach of at most the radius over this. */
    private static final double FINENESS = 4;
    /** A hole on the edge is divided this many orders further, to see whether any of it lies inside. */
    private static final int HOLE_ORDERS = 8;
    /** The cells of the finest order cannot resolve a smaller cone. */
    private static final double SMALLEST_RADIUS_DEG = 1e-6;
    /** The two-point Gauss rule's offset from the centre of a cell, whose side is 1. */
    private static final double GAUSS = Math.sqrt(1.0 / 12);

    private final Runs runs;
    private final Model model;
    private final Position centre;
    private final double radiusDeg;
    private final double g;
    private final int edgeOrder;

    private double sum;
    private double area;

    private ConeMean(Runs runs, Model model, Position centre, double radiusDeg, double g) {
        this.runs = runs;
        this.model = model;
        this.centre = centre;
        this.radiusDeg = radiusDeg < 180 ? radiusDeg : 360;
        this.g = g;
        this.edgeOrder = (int) Math.ceil(Math.log(FINENESS * REACH_DEG / this.radiusDeg) / Math.log(2));
    }

    /** Takes finite arguments and a radius that is not negative. Returns NaN if any of the cone is a hole. */
    public static double of(Runs runs, Model model, double raDeg, double decDeg, double radiusDeg, double g) {
        double atCentre = model.completeness(g, runs.m10(QuickCell.of(raDeg, decDeg)));
        if (radiusDeg < SMALLEST_RADIUS_DEG || Double.isNaN(atCentre)) {
            return atCentre;
        }
        ConeMean cone = new ConeMean(runs, model, new Position(Position.wrap(raDeg), decDeg), radiusDeg, g);
        for (int face = 0; face < 12; face++) {
            cone.add(0, face);
        }
        return Math.min(cone.sum / cone.area, 1);
    }

    private void add(int order, long cell) {
        double outside = outside(order, cell, 0, 0);
        double reach = Math.scalb(REACH_DEG, -order);
        if (outside > reach || Double.isNaN(sum)) {
            return;
        }
        if (outside < -reach) {
            include(order, meanIn(order, cell), 1);
        } else if (order < edgeOrder || !hasOneM10(order, cell)) {
            divide(order, cell);
        } else {
            addEdge(order, cell, outside < 0);
        }
    }

    private void addEdge(int order, long cell, boolean isCentreInside) {
        double completeness = meanIn(order, cell);
        if (!Double.isNaN(completeness)) {
            include(order, completeness, shareInside(order, cell));
        } else if (isCentreInside) {
            sum = Double.NaN;
        } else if (order < Math.min(Math.max(edgeOrder, Runs.INDEX_ORDER) + HOLE_ORDERS, Healpix.MAX_ORDER)) {
            divide(order, cell);
        }
    }

    private void divide(int order, long cell) {
        for (int child = 0; child < 4; child++) {
            add(order + 1, 4 * cell + child);
        }
    }

    private void include(int order, double completeness, double share) {
        double weight = Math.scalb(share, -2 * order);
        sum += weight * completeness;
        area += weight;
    }

    private boolean hasOneM10(int order, long cell) {
        return order >= runs.orderAround(firstFinest(order, cell));
    }

    private double meanIn(int order, long cell) {
        int first = firstFinest(order, cell);
        int count = 1 << (2 * Math.max(SourceId.ORDER - order, 0));
        return runs.mean(first, first + count, m10 -> model.completeness(g, m10));
    }

    private static int firstFinest(int order, long cell) {
        return (int) (cell << (2 * (Healpix.MAX_ORDER - order)) >> (2 * (Healpix.MAX_ORDER - SourceId.ORDER)));
    }

    /** Fits a plane to the distance from the edge, and returns the share of the cell in which that is negative. */
    private double shareInside(int order, long cell) {
        double south = outside(order, cell, -GAUSS, -GAUSS);
        double east = outside(order, cell, GAUSS, -GAUSS);
        double west = outside(order, cell, -GAUSS, GAUSS);
        double north = outside(order, cell, GAUSS, GAUSS);
        double mean = (south + east + west + north) / 4;
        double alongX = Math.abs(east - south + north - west) / (4 * GAUSS);
        double alongY = Math.abs(west - south + north - east) / (4 * GAUSS);
        double steep = Math.max(alongX, alongY);
        double gentle = Math.min(alongX, alongY);

        // The lesser part of the cell is nothing, a triangle or a trapezium.
        double depth = (steep + gentle) / 2 - Math.abs(mean);
        double lesser =
                depth <= 0 ? 0 : depth < gentle ? depth * depth / (2 * steep * gentle) : (depth - gentle / 2) / steep;
        return mean > 0 ? lesser : 1 - lesser;
    }

    /** Returns how many degrees outside the cone a point lies that is offset from the centre of a cell. */
    private double outside(int order, long cell, double dx, double dy) {
        return centre.degreesTo(Healpix.pointIn(order, cell, 0.5 + dx, 0.5 + dy)) - radiusDeg;
    }
}
