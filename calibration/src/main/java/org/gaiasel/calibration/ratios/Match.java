package org.gaiasel.calibration.ratios;

/** Two sources that are taken for one star, or could be. */
record Match(GaiaStar gaia, DeepStar deep) {
    double difference() {
        return Math.abs(gaia.g() - deep.r());
    }
}
