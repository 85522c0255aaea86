package org.gaiasel.calibration.ratios;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Pairs Gaia's sources with deep ones that come by in any order. No source has more than one partner. */
final class Crossmatch {
    private static final double LEAST_ZONE_DEG = 10.0 / 3600;

    private final double radius;
    private final double maxDifference;
    private final double zoneHeight;
    private final Map<Integer, Zone> zones;
    private final List<Match> candidates = new ArrayList<>();

    /** The stars of one band of declination, by ra. */
    private static final class Zone {
        final GaiaStar[] stars;
        final double[] ras;

        Zone(List<GaiaStar> unsorted) {
            stars = unsorted.stream().sorted(comparingDouble(GaiaStar::ra)).toArray(GaiaStar[]::new);
            ras = Arrays.stream(stars).mapToDouble(GaiaStar::ra).toArray();
        }

        int firstFrom(double ra) {
            int place = Arrays.binarySearch(ras, ra);
            while (place > 0 && ras[place - 1] == ra) {
                place--;
            }
            return place < 0 ? ~place : place;
        }
    }

    Crossmatch(List<GaiaStar> stars, double radiusDeg, double maxDifference) {
        this.radius = radiusDeg;
        this.maxDifference = maxDifference;
        this.zoneHeight = Math.max(LEAST_ZONE_DEG, 2 * radiusDeg);
        this.zones =
                stars.stream().collect(groupingBy(star -> zone(star.dec()), collectingAndThen(toList(), Zone::new)));
    }

    void offer(DeepStar deep) {
        double poleward = Math.abs(deep.dec()) + radius;
        double reach = poleward >= 90 ? 180 : Math.min(180, radius / Math.cos(Math.toRadians(poleward)));
        for (int number = zone(deep.dec() - radius); number <= zone(deep.dec() + radius); number++) {
            Zone zone = zones.get(number);
            if (zone != null) {
                search(zone, deep, deep.ra(), reach);
                if (deep.ra() < reach || deep.ra() + reach >= 360) {
                    search(zone, deep, deep.ra() + (deep.ra() < 180 ? 360 : -360), reach);
                }
            }
        }
    }

    /** Of rivals, those closest in magnitude go together. */
    List<Match> matches() {
        candidates.sort(comparingDouble(Match::difference));
        Set<GaiaStar> takenGaia = Collections.newSetFromMap(new IdentityHashMap<>(candidates.size()));
        BitSet takenDeep = new BitSet();
        List<Match> matches = new ArrayList<>();
        for (Match pair : candidates) {
            if (!takenDeep.get(pair.deep().number()) && takenGaia.add(pair.gaia())) {
                takenDeep.set(pair.deep().number());
                matches.add(pair);
            }
        }
        return matches;
    }

    private void search(Zone zone, DeepStar deep, double ra, double reach) {
        for (int i = zone.firstFrom(ra - reach); i < zone.ras.length && zone.ras[i] <= ra + reach; i++) {
            Match pair = new Match(zone.stars[i], deep);
            if (pair.difference() <= maxDifference && isNear(pair.gaia(), deep)) {
                candidates.add(pair);
            }
        }
    }

    private boolean isNear(GaiaStar gaia, DeepStar deep) {
        double cosines = Math.cos(Math.toRadians(gaia.dec())) * Math.cos(Math.toRadians(deep.dec()));
        return haversine(gaia.dec() - deep.dec()) + cosines * haversine(gaia.ra() - deep.ra()) <= haversine(radius);
    }

    private static double haversine(double angleDeg) {
        double sine = Math.sin(Math.toRadians(angleDeg) / 2);
        return sine * sine;
    }

    private int zone(double dec) {
        return (int) Math.floor(dec / zoneHeight);
    }
}
