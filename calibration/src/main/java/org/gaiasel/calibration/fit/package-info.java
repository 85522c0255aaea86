/**
 * The sigmoid of each patch, and the model of all patches by an optimiser or by an ensemble sampler. Start from
 * {@link org.gaiasel.calibration.fit.Fitter}.
 */
package org.gaiasel.calibration.fit;
