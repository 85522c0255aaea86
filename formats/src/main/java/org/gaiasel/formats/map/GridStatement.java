package org.gaiasel.formats.map;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.common.table.Column;
import org.gaiasel.formats.map.MapOptions.Frame;
import org.gaiasel.formats.map.MapOptions.Ordering;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.jspecify.annotations.Nullable;

/**
 * What one part of a map file says about its grid. Each value is null where it says nothing.
 *
 * @param where that part, as the subject of "says"
 * @param frame in upper case, as it is written, since it may be one that no map can have
 */
record GridStatement(
        String where,
        @Nullable Ordering ordering,
        @Nullable String frame,
        @Nullable Integer order) {
    /** As in DESI's HPXNSIDE and TOPCAT's STIL_HPX_LEVEL. */
    private static final Pattern PREFIX = Pattern.compile("^(?:STIL)?(?:HPX|HEALPIX|HIPS)");

    private static final Pattern ICRS = Pattern.compile("C|Q|CEL|EQU|CELESTIAL|EQUATORIAL|ICRS|(?:EQ_)?FK5|J2000");
    private static final Pattern GALACTIC = Pattern.compile("G|GAL|GALACTIC");
    private static final Pattern OTHER_FRAME = Pattern.compile("E|.*ECL.*|.*FK4.*|SUPERGALACTIC");
    private static final Pattern ORDER_IN_NAME = Pattern.compile("(nside)?_?(\\d{1,5})");

    /** Reads keywords, under the names that healpy, astropy, TOPCAT and their users give them. */
    static GridStatement ofHeader(Map<String, String> keywords, String file) {
        Map<String, String> said = new HashMap<>();
        new TreeMap<>(keywords)
                .forEach((key, value) -> said.put(
                        PREFIX.matcher(key.replaceAll("[^A-Z]", "")).replaceFirst(""),
                        value.strip().toUpperCase(Locale.ROOT)));
        Optional<Ordering> ordering = values(said, "ORDERING", "SCHEME", "ORDER", "PIXORDER", "ORDERINGSCHEME")
                .flatMap(value -> ordering(value).stream())
                .findFirst()
                .or(() -> values(said, "NEST", "NESTED", "ISNEST", "ISNESTED")
                        .filter(value -> value.matches("T|F|TRUE|FALSE|1|0"))
                        .map(value -> value.matches("T.*|1") ? Ordering.NESTED : Ordering.RING)
                        .findFirst());
        // Only COORDSYS is sure to be about the frame, whatever its value.
        Optional<String> frame = values(said, "COORDSYS")
                .filter(value -> !value.equals("UNKNOWN"))
                .findFirst()
                .or(() -> values(said, "COORD", "COORDS", "FRAME", "COORDFRAME", "COORDINATES", "CSYS", "RADESYS")
                        .filter(value -> frame(value).isPresent()
                                || OTHER_FRAME.matcher(value).matches())
                        .findFirst());
        Optional<Integer> order = values(said, "NSIDE")
                .map(nside -> orderOfNside(nside, file))
                .findFirst()
                .or(() -> values(said, "ORDER", "NORDER", "LEVEL", "DEPTH")
                        .filter(value -> value.matches("\\d\\d?"))
                        .map(Integer::valueOf)
                        .findFirst());
        return new GridStatement("its header", ordering.orElse(null), frame.orElse(null), order.orElse(null));
    }

    /** Reads a name such as {@code hpx7_ring} or {@code pixel_nside64}, and then the description. */
    static GridStatement ofColumn(Column column, boolean numbersCells) {
        List<String> inName = words(column.name());
        List<String> described = numbersCells ? words(Objects.toString(column.description(), "")) : List.of();
        return new GridStatement(
                "its column " + column.name(),
                only(inName, GridStatement::ordering)
                        .or(() -> only(described, GridStatement::ordering))
                        .orElse(null),
                only(inName, GridStatement::frameInWord)
                        .or(() -> only(described, GridStatement::frameInWord))
                        .map(Frame::name)
                        .orElse(null),
                numbersCells ? orderInName(column.name()) : null);
    }

    /** Returns the frame, if it is one that a map can have. */
    static Optional<Frame> frame(String text) {
        return ICRS.matcher(text).matches()
                ? Optional.of(Frame.ICRS)
                : Optional.of(Frame.GALACTIC)
                        .filter(frame -> GALACTIC.matcher(text).matches());
    }

    private static Optional<Frame> frameInWord(String word) {
        return word.length() < 3 ? Optional.empty() : frame(word);
    }

    private static Optional<Ordering> ordering(String text) {
        return switch (text) {
            case "RING" -> Optional.of(Ordering.RING);
            case "NESTED", "NEST", "NUNIQ" -> Optional.of(Ordering.NESTED);
            default -> Optional.empty();
        };
    }

    /** A number above any order is an NSIDE. */
    private static @Nullable Integer orderInName(String name) {
        Matcher number = ORDER_IN_NAME.matcher(name.toLowerCase(Locale.ROOT));
        if (!number.find()) {
            return null;
        }
        int value = Integer.parseInt(number.group(2));
        boolean isNside = number.group(1) != null || (value > M10Map.MAX_ORDER && Integer.bitCount(value) == 1);
        return isNside ? orderOfNside(number.group(2), "column " + name) : value;
    }

    private static int orderOfNside(String nside, String where) {
        try {
            return Orders.ofNside(Double.parseDouble(nside));
        } catch (NumberFormatException | GaiaselException e) {
            throw new GaiaselException(where + ": " + Orders.notAnNside(nside), e);
        }
    }

    private static Stream<String> values(Map<String, String> said, String... keys) {
        return Stream.of(keys).map(key -> said.getOrDefault(key, "")).filter(value -> !value.isEmpty());
    }

    private static List<String> words(String text) {
        return List.of(text.replaceAll("(?<=[a-z])(?=[A-Z])|(?i)(?<=pix|hpx)(?=ring|nest|gal)", " ")
                .toUpperCase(Locale.ROOT)
                .split("[^A-Z]+", -1));
    }

    /** Words that name both, as "converted from RING to NESTED" does, say nothing. */
    private static <T> Optional<T> only(List<String> words, Function<String, Optional<T>> meaning) {
        List<T> meant = words.stream()
                .flatMap(word -> meaning.apply(word).stream())
                .distinct()
                .toList();
        return meant.size() == 1 ? Optional.of(meant.get(0)) : Optional.empty();
    }
}
