package org.gaiasel.formats.table.gaia;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.table.Column;
import org.gaiasel.formats.table.gaia.Candidate.Basis;
import org.gaiasel.formats.table.value.Units;

/** Judges which two columns are a position. They are chosen together, so that no ra meets another position's dec. */
record PositionColumns(Evidence evidence, Map<Role, String> named, IdCheck ids) {
    private static final Pattern AXIS = Pattern.compile(
            "right_? ?ascension|declination|alpha|delta|(?<![a-z])(?:ra|decl|dec|de)|ra|decl|dec|de|lon|lat");

    /** Two positions that are closer than this are those of one source. */
    private static final double SAME_DEG = 0.01;

    /** The verdicts on a longitude and a latitude. */
    record Both(Verdict lon, Verdict lat) {}

    private record Pair(Candidate lon, Candidate lat, SampledPositions positions) {
        Basis basis() {
            return Stream.of(lon.basis(), lat.basis()).max(Basis::compareTo).orElseThrow();
        }
    }

    Both equatorial() {
        return judge(equatorial(Role.RA), equatorial(Role.DEC), false);
    }

    Both galactic() {
        return judge(galactic(Role.L, Role.RA), galactic(Role.B, Role.DEC), true);
    }

    private List<Candidate> equatorial(Role role) {
        Frames frames = new Frames(evidence);
        return plausible(role)
                .filter(candidate -> !isMisnamedGalactic(candidate, role))
                .map(candidate ->
                        candidate.against(frames.objection(candidate.column()).orElse(null)))
                .toList();
    }

    private List<Candidate> galactic(Role role, Role misnamedAs) {
        List<String> names = evidence.columns().stream().map(Column::name).toList();
        List<Candidate> proper = plausible(role)
                // A lone B is a magnitude more often than a latitude.
                .filter(candidate -> candidate.basis() != Basis.ARCHIVE_NAME
                        || Angles.isDegrees(evidence.column(candidate.column()).unit())
                        || GaiaSource.isGalactic(evidence.name(candidate.column()), names))
                .toList();
        return !proper.isEmpty() || named.containsKey(role)
                ? proper
                : plausible(misnamedAs)
                        .filter(candidate -> isMisnamedGalactic(candidate, misnamedAs))
                        .map(candidate -> new Candidate(candidate.column(), Basis.DECLARED_GALACTIC, null))
                        .toList();
    }

    /** If its UCD and its frame contradict each other, it is neither. */
    private boolean isMisnamedGalactic(Candidate candidate, Role role) {
        String ucd = RoleNames.ucdWords(evidence.column(candidate.column())).get(0);
        return candidate.basis() != Basis.NAMED
                && (ucd.startsWith("pos.galactic.")
                        || (!ucd.equals(role.ucd()) && new Frames(evidence).isGalactic(candidate.column())));
    }

    private Stream<Candidate> plausible(Role role) {
        return RoleNames.candidates(role, evidence, named).stream()
                .filter(candidate ->
                        candidate.basis() == Basis.NAMED || (!isWholeUnits(candidate) && holdsAngles(candidate, role)));
    }

    /** Whether it holds only the hours or degrees of an angle whose minutes are in another column, as RAh and DEd do. */
    private boolean isWholeUnits(Candidate candidate) {
        String key = evidence.key(candidate.column());
        return key.matches("ra[hd]|dec?d")
                && evidence.withKey((key.substring(0, key.length() - 1) + "m")::equals)
                        .findAny()
                        .isPresent();
    }

    /** A column with a sure name is kept whatever it holds, so that the user hears what is wrong with it. */
    private boolean holdsAngles(Candidate candidate, Role role) {
        Column column = evidence.column(candidate.column());
        if (!candidate.basis().isLoose()) {
            return column.type().isNumber() || column.name().length() > 1;
        }
        double[] angles = SampledPositions.degrees(evidence, candidate.column(), role);
        long readable = IntStream.range(0, angles.length)
                .filter(row -> Math.abs(angles[row]) <= (role.isLatitude() ? 90 : 360))
                .count();
        return column.type().isNumber()
                ? Angles.degreesPerUnit(column).isPresent()
                        && 2 * readable >= evidence.values(candidate.column()).size()
                : readable > 0
                        && readable == evidence.values(candidate.column()).size();
    }

    private Both judge(List<Candidate> allLons, List<Candidate> allLats, boolean isGalactic) {
        List<Candidate> lons = new ArrayList<>(allLons);
        List<Candidate> lats = new ArrayList<>(allLats);
        List<Pair> pairs = new ArrayList<>();
        for (Pair pair : pairs(allLons, allLats, isGalactic)) {
            String misreading = pair.lon().basis() == Basis.NAMED || pair.lat().basis() == Basis.NAMED
                    ? null
                    : ids.misreading(pair.positions());
            if (misreading == null) {
                pairs.add(pair);
            } else {
                lons.replaceAll(lon -> lon.equals(pair.lon()) ? lon.against(misreading) : lon);
                lats.replaceAll(lat -> lat.equals(pair.lat()) ? lat.against(misreading) : lat);
            }
        }
        Comparator<Pair> order = Comparator.comparing(
                        (Pair pair) -> pair.positions().isEmpty())
                .thenComparing(pair -> ids.contradict(pair.positions()))
                .thenComparing(Pair::basis);
        pairs.sort(order.thenComparing(pair -> !isPartner(pair.lon(), pair.lat()))
                .thenComparing(
                        pair -> evidence.column(pair.lon().column()).type().isText())
                .thenComparing(pair -> -pair.positions().count())
                .thenComparing(pair -> !evidence.key(pair.lon().column()).contains("gaia")));
        List<Pair> best = pairs.stream()
                .filter(pair -> order.compare(pairs.get(0), pair) == 0)
                .filter(pair -> pair.equals(pairs.get(0))
                        || !(pair.positions().medianDegreesTo(pairs.get(0).positions()) < SAME_DEG))
                .toList();
        return new Both(
                new Verdict(best.stream().map(Pair::lon).distinct().toList(), Verdict.rejectedAmong(lons), ""),
                new Verdict(best.stream().map(Pair::lat).distinct().toList(), Verdict.rejectedAmong(lats), ""));
    }

    /** A column goes with its partner by name. One that has none goes with another such, or with one that is as sure. */
    private List<Pair> pairs(List<Candidate> lons, List<Candidate> lats, boolean isGalactic) {
        List<Pair> pairs = new ArrayList<>();
        for (Candidate lon : lons) {
            for (Candidate lat : lats) {
                boolean lonIsFree = lats.stream().noneMatch(other -> isPartner(lon, other));
                boolean latIsFree = lons.stream().noneMatch(other -> isPartner(other, lat));
                boolean mayBeRadius =
                        lon.basis().isLoose() && evidence.key(lon.column()).equals("rad");
                boolean goTogether = isPartner(lon, lat)
                        || (lonIsFree
                                && !mayBeRadius
                                && (latIsFree
                                        || (lon.basis() == lat.basis()
                                                && !lon.basis().isLoose())));
                if (goTogether && lon.stands() && lat.stands() && lon.column() != lat.column()) {
                    pairs.add(
                            new Pair(lon, lat, SampledPositions.of(evidence, lon.column(), lat.column(), isGalactic)));
                }
            }
        }
        return pairs;
    }

    private boolean isPartner(Candidate lon, Candidate lat) {
        return withoutAxis(lon).equals(withoutAxis(lat));
    }

    /** Returns what {@code RA_hms} and {@code DEC_dms} have in common. */
    private String withoutAxis(Candidate candidate) {
        String name =
                Units.withoutUnit(evidence.name(candidate.column())).strip().toLowerCase(Locale.ROOT);
        int member = name.lastIndexOf('.') + 1;
        String last = name.substring(member).replaceFirst("hms$", "dms");
        return name.substring(0, member) + AXIS.matcher(last).replaceFirst("#").replaceFirst("^[lb](?![a-z])", "#");
    }
}
