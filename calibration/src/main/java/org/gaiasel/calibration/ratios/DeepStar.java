package org.gaiasel.calibration.ratios;

/**
 * A source of the deep catalogue that has a position and an r. Its ra is from 0 to below 360.
 *
 * @param number its place among those
 * @param colour r - i, or NaN
 */
record DeepStar(int number, double ra, double dec, double r, double colour) {}
