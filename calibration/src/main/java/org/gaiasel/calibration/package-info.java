/**
 * The calibration of Cantat-Gaudin et al. 2023, in three steps that each have a package: {@code ratios} counts Gaia
 * against a deeper survey, {@code fit} fits the model to the counts, and {@code check} compares a model with them. This
 * package holds what they share: the {@linkplain org.gaiasel.calibration.RatioTable table of ratios}.
 */
package org.gaiasel.calibration;
