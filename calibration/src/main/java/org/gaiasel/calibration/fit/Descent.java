package org.gaiasel.calibration.fit;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem.Evaluation;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/** Least squares by Levenberg and Marquardt's method. */
final class Descent {
    /** Noise can leave a valley so flat that following it further gains nothing. */
    private static final int MOST_STEPS = 200;

    private Descent() {}

    /** The values at a point, and for each of them a row of derivatives. */
    @SuppressWarnings("ArrayRecordComponent") // only passed on
    record Prediction(double[] values, double[][] slopes) {}

    /** The confinement moves a point that is out of bounds onto them. */
    static Evaluation from(
            double[] start, double[] observed, Function<double[], Prediction> model, UnaryOperator<double[]> confine) {
        return new LevenbergMarquardtOptimizer()
                .withInitialStepBoundFactor(0.1)
                .optimize(new LeastSquaresBuilder()
                        .start(confine.apply(start))
                        .target(observed)
                        .model(point -> {
                            Prediction prediction = model.apply(point.toArray());
                            return new Pair<>(
                                    new ArrayRealVector(prediction.values, false),
                                    new Array2DRowRealMatrix(prediction.slopes, false));
                        })
                        .parameterValidator(point -> new ArrayRealVector(confine.apply(point.toArray()), false))
                        .checker((step, before, after) -> step >= MOST_STEPS)
                        .maxIterations(Integer.MAX_VALUE)
                        .maxEvaluations(Integer.MAX_VALUE)
                        .build());
    }

    static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
