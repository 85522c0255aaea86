package org.gaiasel.loader.simulation;

import org.gaiasel.common.sky.Direction;
import org.gaiasel.udf.internal.Position;

/** A star cluster: a Plummer profile that is lowered so as to end at a fixed radius. */
record Cluster(Direction center, double coreRadiusDeg, double peakDensity) {
    private static final double RADIUS_DEG = 0.8;
    private static final double COS_RADIUS = Math.cos(Math.toRadians(RADIUS_DEG));

    static Cluster at(double raDeg, double decDeg, double coreRadiusDeg, double peakDensity) {
        return new Cluster(Direction.of(new Position(raDeg, decDeg)), coreRadiusDeg, peakDensity);
    }

    double density(Direction direction) {
        double cosDistance = center.dot(direction);
        return cosDistance > COS_RADIUS ? plummer(cosDistance) - plummer(COS_RADIUS) : 0;
    }

    boolean reaches(Direction direction, double marginDeg) {
        return center.dot(direction) > Math.cos(Math.toRadians(RADIUS_DEG + marginDeg));
    }

    private double plummer(double cosDistance) {
        double core = Math.toRadians(coreRadiusDeg);
        double falloff = 1 + 2 * (1 - cosDistance) / (core * core);
        return peakDensity / (falloff * falloff);
    }
}
