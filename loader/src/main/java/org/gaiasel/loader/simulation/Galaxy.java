package org.gaiasel.loader.simulation;

import java.util.List;
import org.gaiasel.common.sky.Direction;
import org.gaiasel.udf.internal.Galactic;
import org.gaiasel.udf.internal.Position;

/**
 * How crowded the invented sky is in each direction, and the M10 that follows. The numbers are chosen to look like
 * Gaia's sky at a glance; none is fitted to it.
 */
final class Galaxy {
    private static final Direction CENTER = Direction.of(Galactic.toIcrs(0, 0));
    private static final Direction POLE = Direction.of(Galactic.toIcrs(0, 90));
    private static final Direction ECLIPTIC_POLE = Direction.of(new Position(270, 66.56));

    private static final List<Cluster> CLUSTERS = List.of(
            Cluster.at(200, -45, 0.10, 15_000),
            Cluster.at(10, -70, 0.07, 20_000),
            Cluster.at(250, 35, 0.08, 8_000),
            Cluster.at(320, 10, 0.06, 12_000),
            Cluster.at(245, -25, 0.12, 5_000),
            Cluster.at(80, -40, 0.09, 4_000));

    private Galaxy() {}

    /** Catalogued sources for each unit of area, with 1 at the Galactic poles. */
    static double density(Direction direction) {
        double inward = direction.dot(CENTER);
        double up = direction.dot(POLE);
        double thinDisc = 90 * Math.exp(1.1 * (inward - 1) - Math.sqrt(up * up + 0.001) / 0.1);
        double thickDisc = (3 + 2 * inward) * Math.exp(-up * up / 0.15);
        double bulge = 350 * Math.exp(-(1 - inward) / 0.012 - up * up / 0.02);
        double density = 1 + thinDisc + thickDisc + bulge;
        for (Cluster cluster : CLUSTERS) {
            density += cluster.density(direction);
        }
        return density;
    }

    /** Crowding makes the catalogue shallower, and more visits make it deeper. */
    static double m10(Direction direction, double density) {
        return 20.93 + depthFromScanning(direction) - 0.47 * Math.log(1 + density / 25);
    }

    /** The sine of the Galactic latitude. */
    static double height(Direction direction) {
        return direction.dot(POLE);
    }

    static boolean isNearCluster(Direction direction, double marginDeg) {
        return CLUSTERS.stream().anyMatch(cluster -> cluster.reaches(direction, marginDeg));
    }

    /** Gaia visits ecliptic latitudes of 45 degrees most often and the ecliptic least, in stripes that cross it. */
    private static double depthFromScanning(Direction direction) {
        double sinLatitude = Math.abs(direction.dot(ECLIPTIC_POLE));
        double fromRing = (sinLatitude - Math.sqrt(0.5)) / 0.1;
        double stripes = Math.sin(20 * direction.x() + 4 * sinLatitude) * (1 - sinLatitude);
        return 0.15 * sinLatitude + 0.2 / (1 + fromRing * fromRing) + 0.06 * stripes;
    }
}
