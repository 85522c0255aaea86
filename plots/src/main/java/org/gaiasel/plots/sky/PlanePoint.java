package org.gaiasel.plots.sky;

/** A point on a plane. */
public record PlanePoint(double x, double y) {}
