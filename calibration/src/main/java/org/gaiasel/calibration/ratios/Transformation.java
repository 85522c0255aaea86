package org.gaiasel.calibration.ratios;

import org.hipparchus.stat.regression.MillerUpdatingRegression;
import org.hipparchus.stat.regression.RegressionResults;

/**
 * G = a r + b (r - i) + c, by least squares.
 *
 * @param scatter of the matches about it
 */
record Transformation(double a, double b, double c, double scatter) {
    /** Three numbers fitted to fewer matches than this would put the unmatched sources anywhere. */
    static final int FEWEST_MATCHES = 10;

    /** Collects matches. */
    static final class Fit {
        /** The tolerance lets a colour that is the same for all matches, but for rounding, drop out of the fit. */
        private final MillerUpdatingRegression regression = new MillerUpdatingRegression(2, true, 1e-6);

        void add(Match match) {
            regression.addObservation(
                    new double[] {match.deep().r(), match.deep().colour()},
                    match.gaia().g());
        }

        long matches() {
            return regression.getN();
        }

        Transformation solve() {
            RegressionResults fit = regression.regress();
            double[] cab = fit.getParameterEstimates();
            return new Transformation(
                    cab[1], Double.isNaN(cab[2]) ? 0 : cab[2], cab[0], Math.sqrt(fit.getMeanSquareError()));
        }
    }

    double g(DeepStar star) {
        return a * star.r() + b * star.colour() + c;
    }
}
