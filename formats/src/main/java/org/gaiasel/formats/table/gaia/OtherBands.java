package org.gaiasel.formats.table.gaia;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The magnitudes beside a column such as {@code gmag}, which show whose band it is and whether it is apparent. */
record OtherBands(Evidence evidence, int column) {
    private static final Pattern BAND =
            Pattern.compile("(?:mag)?(?:[urizyvjhk]|ks|g?[br]p)(?:mag|m)?|phot[br]pmeanmag");
    private static final Pattern REDDER_THAN_G =
            Pattern.compile("(?:mag)?(?:[jhk]|ks)(?:mag|m)|g?rp(?:mag)?|photrpmeanmag");
    private static final Pattern PARALLAX = Pattern.compile("parallax|plx");

    /** The letter of the band: the g that is not the last letter of "mag". */
    private static final Pattern LETTER = Pattern.compile("(?i)(?<!ma)g");

    /** No star's g and r lie further apart, so a column further off is a radius or a redshift. */
    private static final double WIDEST_COLOUR = 5;

    private static final double BLUEST_COLOUR = -2;
    private static final double MOST_LUMINOUS = -5;

    /** Fewer than one Gaia source in ten thousand is brighter. */
    private static final double BRIGHT = 8;

    /** Whether a column's values can be evidence about G. */
    static boolean mayBeOne(String key) {
        return BAND.matcher(key).matches() || PARALLAX.matcher(key).matches();
    }

    /** Returns Gaia's other bands, if they are there and spelt in the same way. */
    Optional<String> gaias() {
        List<Integer> found = speltAlike("bp", "rp");
        return found.size() == 2 ? Optional.of(names(found)) : Optional.empty();
    }

    /** Returns the bands of Sloan's system, if they are there and spelt in the same way, letter case included. */
    Optional<String> sloans() {
        String name = evidence.name(column);
        List<Integer> found = speltAlike("u", "r", "i", "z", "y").stream()
                .filter(other -> !(Math.abs(medianColour(other)) > WIDEST_COLOUR))
                .toList();
        boolean isBare = evidence.key(column).length() == 1;
        boolean isOneCase = name.equals(name.toUpperCase(Locale.ROOT)) && !isBare;
        boolean isEnough = (isLowerCase() || isOneCase)
                // Alone, the letters are also those of velocities and coordinates.
                ? !found.isEmpty()
                        && (!isBare
                                || evidence.rowCount() > 0
                                || !speltAlike("r").isEmpty())
                // In capitals, U, R and I beside V are Johnson's.
                : found.size() > 1
                        && speltAlike("v").isEmpty()
                        && (!isBare || !speltAlike("r").isEmpty());
        return isEnough ? Optional.of(names(found)) : Optional.empty();
    }

    /** Whether the band is written g, as Sloan's is, and not G. */
    boolean isLowerCase() {
        Matcher letter = LETTER.matcher(evidence.name(column));
        return letter.find() && letter.group().equals("g");
    }

    /** Returns why the values are absolute magnitudes, if the other columns show that. */
    Optional<String> absolute() {
        String name = evidence.name(column);
        // VizieR writes Gmag for the apparent magnitude and GMAG or GMag for the absolute.
        Optional<String> bySpelling = evidence.columns().stream()
                .map(other -> other.name())
                .filter(other -> name.matches("GM(AG|ag)") && other.matches("[A-Z][A-Za-z]?mag"))
                .findFirst()
                .map(other -> "beside " + other + ", its capital M marks an absolute magnitude");
        return bySpelling.or(this::byColour).or(this::byParallax);
    }

    private Optional<String> byColour() {
        return evidence.withKey(REDDER_THAN_G.asMatchPredicate())
                .filter(other -> evidence.name(other).matches("(?!.*M(AG|ag)).*|[^a-z]*"))
                .filter(other -> medianColour(other) < BLUEST_COLOUR)
                .mapToObj(other -> String.format(
                        Locale.ROOT,
                        "it is %.1f mag brighter than %s, as only an absolute magnitude can be",
                        -medianColour(other),
                        evidence.name(other)))
                .findFirst();
    }

    private Optional<String> byParallax() {
        double[] g = magnitudes(column);
        return evidence.withKey(PARALLAX.asMatchPredicate())
                .filter(other ->
                        "mas".equals(Objects.toString(evidence.column(other).unit(), "mas")))
                .filter(other -> {
                    double[] mas = evidence.numbers(other);
                    return Evidence.median(DoubleStream.of(g)) < BRIGHT
                            && Evidence.median(IntStream.range(0, g.length)
                                            .mapToDouble(row -> g[row] + 5 * Math.log10(mas[row] / 100)))
                                    < MOST_LUMINOUS;
                })
                .mapToObj(other -> "as an apparent magnitude it would, with " + evidence.name(other)
                        + ", make most of the stars supergiants, so it seems to be absolute")
                .findFirst();
    }

    private List<Integer> speltAlike(String... bands) {
        boolean isLowerCase = isLowerCase();
        List<String> names = Stream.of(bands)
                .map(band -> LETTER.matcher(evidence.name(column))
                        .replaceFirst(isLowerCase ? band : band.toUpperCase(Locale.ROOT)))
                .toList();
        return IntStream.range(0, evidence.columns().size())
                .filter(other -> other != column && names.contains(evidence.name(other)))
                .boxed()
                .toList();
    }

    /** Returns this column less the other, or NaN if no row has both. */
    private double medianColour(int other) {
        double[] own = magnitudes(column);
        double[] others = evidence.numbers(other);
        // A height or a velocity is no magnitude at all, and must not pass for a missing one.
        boolean isMagnitude = evidence.key(other).length() > 1;
        return Evidence.median(IntStream.range(0, own.length)
                .filter(row -> !isMagnitude || !Sentinels.isMagnitude(others[row]))
                .mapToDouble(row -> own[row] - others[row]));
    }

    private double[] magnitudes(int of) {
        return DoubleStream.of(evidence.numbers(of))
                .map(value -> Sentinels.isMagnitude(value) ? Double.NaN : value)
                .toArray();
    }

    private String names(List<Integer> columns) {
        return columns.stream().map(evidence::name).collect(joining(", "));
    }
}
