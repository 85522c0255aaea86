package org.gaiasel.calibration.fit;

import static org.gaiasel.calibration.fit.Priors.SIGMA;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gaiasel.calibration.Patch;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * How far the best fit would move without each patch in turn, to first order. The likelihood gives every bin the same
 * independent noise, but counts scatter most near S = 0.5, and the bins of a patch share its error in M10. Only the
 * patches are independent, so their scatter is the honest measure of the fit's.
 */
final class Jackknife {
    private final List<RealVector> shifts = new ArrayList<>();

    /** The Jacobian and the residuals have a row for each bin, patch after patch. */
    Jackknife(List<Patch> patches, RealMatrix jacobian, RealVector residuals, double sigma) {
        RealMatrix all = jacobian.transposeMultiply(jacobian);
        int row = 0;
        for (Patch patch : patches) {
            RealMatrix slopes = jacobian.getSubMatrix(row, row + patch.bins() - 1, 0, SIGMA - 1);
            RealVector own = residuals.getSubVector(row, patch.bins());
            RealMatrix others = all.subtract(slopes.transposeMultiply(slopes));
            // What only this patch decides is to move very far, and not to make the matrix singular.
            for (int i = 0; i < SIGMA; i++) {
                others.addToEntry(i, i, 1e-12 * all.getEntry(i, i) + 1e-6 * sigma * sigma);
            }
            double inSigma = (own.dotProduct(own) - patch.bins() * sigma * sigma)
                    / (2 * sigma * (residuals.getDimension() - patch.bins()));
            shifts.add(
                    new ArrayRealVector(new QRDecomposition(others).getSolver().solve(slopes.preMultiply(own)))
                            .append(inSigma));
            row += patch.bins();
        }
    }

    /** Returns the standard deviation of a number that changes with the point in this way. */
    double error(RealVector gradient) {
        double[] moves = shifts.stream().mapToDouble(gradient::dotProduct).toArray();
        double mean = DoubleStream.of(moves).sum() / moves.length;
        return Math.sqrt(DoubleStream.of(moves)
                        .map(move -> (move - mean) * (move - mean))
                        .sum()
                * (moves.length - 1)
                / moves.length);
    }
}
