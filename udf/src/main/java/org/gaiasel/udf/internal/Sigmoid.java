package org.gaiasel.udf.internal;

import org.gaiasel.udf.Model;

/** The three numbers that shape the completeness curve at one M10: its place x, its width y and its skew z. */
public final class Sigmoid {
    private Sigmoid() {}

    public static double x(Model model, double m10) {
        return brokenLine(model.ax(), model.bx(), model.cx(), model.mBreak(), m10);
    }

    public static double y(Model model, double m10) {
        return brokenLine(model.ay(), model.by(), model.cy(), model.mBreak(), m10);
    }

    public static double z(Model model, double m10) {
        return brokenLine(model.az(), model.bz(), model.cz(), model.mBreak(), m10);
    }

    private static double brokenLine(double a, double b, double c, double mBreak, double m10) {
        double fromBreak = m10 - mBreak;
        return a * m10 + b + (c - a) * ((fromBreak + Math.abs(fromBreak)) / 2);
    }
}
