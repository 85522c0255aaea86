package org.gaiasel.udf.internal;

import org.gaiasel.udf.Model;

/** A model's real numbers as an array, from {@code ax} to {@code m10Max} in the order of its components. */
public final class ModelNumbers {
    private ModelNumbers() {}

    public static double[] of(Model m) {
        // spotless:off
        return new double[] {
            m.ax(), m.bx(), m.cx(),
            m.ay(), m.by(), m.cy(),
            m.az(), m.bz(), m.cz(),
            m.mBreak(), m.sigma(), m.m10Min(), m.m10Max()
        };
        // spotless:on
    }

    /** Returns a model's curve, which its public interface does not show. */
    public static Sigmoid sigmoid(Model m, double m10) {
        return new Sigmoid(
                Sigmoid.brokenLine(m.ax(), m.bx(), m.cx(), m.mBreak(), m10),
                Sigmoid.brokenLine(m.ay(), m.by(), m.cy(), m.mBreak(), m10),
                Sigmoid.brokenLine(m.az(), m.bz(), m.cz(), m.mBreak(), m10));
    }

    public static Model toModel(String name, double[] n, int maxTransits) {
        return new Model(
                name, n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8], n[9], n[10], n[11], n[12], maxTransits);
    }
}
