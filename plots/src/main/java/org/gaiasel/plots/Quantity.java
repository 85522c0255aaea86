package org.gaiasel.plots;

import java.math.BigDecimal;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;

/** What the colours of a picture of the sky stand for. */
public sealed interface Quantity {
    String label();

    double of(Model model, double m10);

    /** Returns the range for the colours, given the values in view. */
    default Axis range(double[] values) {
        return Axis.bulkOf(label(), values);
    }

    record M10() implements Quantity {
        @Override
        public String label() {
            return "M10 (mag)";
        }

        @Override
        public double of(Model model, double m10) {
            return m10;
        }
    }

    record Completeness(double g) implements Quantity {
        public Completeness {
            if (!Double.isFinite(g)) {
                throw new GaiaselException("G must be a magnitude, not " + g);
            }
        }

        @Override
        public String label() {
            return "Completeness at G = " + plain(g);
        }

        @Override
        public double of(Model model, double m10) {
            return model.completeness(g, m10);
        }

        @Override
        public Axis range(double[] values) {
            return new Axis(label(), 0, 1);
        }
    }

    record LimitingMagnitude(double s) implements Quantity {
        public LimitingMagnitude {
            if (!(s > 0 && s < 1)) {
                throw new GaiaselException("a limiting magnitude needs a completeness above 0 and below 1, not " + s);
            }
        }

        @Override
        public String label() {
            return "G at which completeness falls to " + plain(s) + " (mag)";
        }

        @Override
        public double of(Model model, double m10) {
            return model.limitingMagnitude(s, m10);
        }
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
