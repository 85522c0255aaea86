/** A model against observed ratios, in tables and plots. Start from {@link org.gaiasel.calibration.check.Check}. */
package org.gaiasel.calibration.check;
