/**
 * Gaia against a deeper catalogue: the crossmatch, each patch's colour transformation, and the counts. Start from
 * {@link org.gaiasel.calibration.ratios.RatioCounter}.
 */
package org.gaiasel.calibration.ratios;
