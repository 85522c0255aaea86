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

    public static Model toModel(String name, double[] n, int maxTransits) {
        return new Model(
                name, n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8], n[9], n[10], n[11], n[12], maxTransits);
    }
}
