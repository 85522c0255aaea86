package org.gaiasel.db;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaiasel.udf.GaiaselException;

/** pgSphere's text forms. A session chooses with {@code set_sphere_output} among radians, degrees, DMS and HMS. */
final class SphereText {
    private static final String ANGLE = "([^,()<>]+)";
    private static final Pattern POINT = Pattern.compile("\\(" + ANGLE + "," + ANGLE + "\\)");
    private static final Pattern CIRCLE = Pattern.compile("<" + POINT + " *," + ANGLE + ">");
    private static final Pattern PART = Pattern.compile("([0-9.]+(?:e[-+]?[0-9]+)?)([hdms]?)");

    private SphereText() {}

    static String of(SPoint point) {
        return "(" + point.raDeg() % 360 + "d, " + point.decDeg() + "d)";
    }

    static String of(SCircle circle) {
        return "<" + of(circle.centre()) + ", " + circle.radiusDeg() + "d>";
    }

    static SPoint point(String text) {
        return point(match(POINT, text, "spoint"));
    }

    static SCircle circle(String text) {
        Matcher angles = match(CIRCLE, text, "scircle");
        return new SCircle(point(angles), withinRightAngle(degrees(angles.group(3))));
    }

    private static SPoint point(Matcher angles) {
        return new SPoint(degrees(angles.group(1)), withinRightAngle(degrees(angles.group(2))));
    }

    private static Matcher match(Pattern form, String text, String type) {
        Matcher angles = form.matcher(text);
        if (!angles.matches()) {
            throw new GaiaselException(text + " is no " + type);
        }
        return angles;
    }

    private static double degrees(String angle) {
        double sum = 0;
        for (Matcher part = PART.matcher(angle); part.find(); ) {
            double number = Double.parseDouble(part.group(1));
            sum += switch (part.group(2)) {
                case "" -> Math.toDegrees(number);
                case "m" -> number / 60;
                case "s" -> number / 3600;
                default -> number;
            };
        }
        return (angle.strip().startsWith("-") ? -sum : sum) * (angle.contains("h") ? 15 : 1);
    }

    /** Printed in radians, a right angle is rounded up. */
    private static double withinRightAngle(double degrees) {
        return Math.max(-90, Math.min(90, degrees));
    }
}
