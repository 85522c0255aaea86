package org.gaiasel.calibration.ratios;

/** A Gaia source that has a position and a G. Its ra is from 0 to below 360. */
record GaiaStar(double ra, double dec, double g, boolean isTracer) {}
