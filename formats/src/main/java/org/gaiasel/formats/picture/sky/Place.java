package org.gaiasel.formats.picture.sky;

/** A point on a plane. */
public record Place(double x, double y) {}
