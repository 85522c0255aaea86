package org.gaiasel.calibration.fit;

/**
 * One of the model's numbers, with the 16th and 84th percentiles of its posterior.
 *
 * @param autocorrelationTime in steps; NaN unless it was sampled
 */
public record FittedNumber(String name, double p16, double p50, double p84, double autocorrelationTime) {}
