package org.gaiasel.adql.units;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads VOUnits, and the spellings that FITS, VizieR and astropy use: {@code km.s**-1}, {@code km/s}, {@code km s-1}. */
final class UnitParser {
    private static final int LONGEST = 200;
    private static final Pattern SCALE = Pattern.compile("\\d+(\\.\\d+)?([eE][+-]?\\d+)?");
    private static final Pattern SYMBOL = Pattern.compile("([A-Za-z]++|%|'[A-Za-z]+')(?!\\()");
    private static final Pattern POWER = Pattern.compile(
            "(?:\\*\\*|\\^)?(?<whole>[+-]?\\d+)|(?:\\*\\*|\\^)\\((?<over>[+-]?\\d+(?:\\.\\d+)?)(?:/(?<under>\\d+))?\\)");
    private static final Pattern OPEN = Pattern.compile("\\(");
    private static final Pattern CLOSE = Pattern.compile("\\)");
    private static final Pattern DIVIDE = Pattern.compile(" */ *");
    private static final Pattern MULTIPLY = Pattern.compile(" *[.*]? *");

    private final String text;
    private int next;

    private UnitParser(String text) {
        this.text = text;
    }

    static Optional<Unit> parse(String text) {
        UnitParser parser = new UnitParser(text.strip());
        return text.length() > LONGEST ? Optional.empty() : parser.product().filter(unit -> parser.isAtEnd());
    }

    private Optional<Unit> product() {
        Optional<Unit> product = factor();
        while (product.isPresent() && !isAtEnd() && text.charAt(next) != ')') {
            boolean divides = take(DIVIDE).isPresent();
            take(MULTIPLY);
            product = factor().map(unit -> divides ? unit.toThe(-1) : unit).map(product.get()::times);
        }
        return product;
    }

    private Optional<Unit> factor() {
        Optional<Unit> base = take(OPEN).isPresent()
                ? product().filter(unit -> take(CLOSE).isPresent())
                : take(SYMBOL)
                        .map(symbol -> Unit.symbol(symbol.group()))
                        .or(() -> take(SCALE)
                                .map(scale -> new Unit(Double.parseDouble(scale.group()), Unit.ONE.powers())));
        return base.map(unit -> unit.toThe(take(POWER).map(UnitParser::exponent).orElse(1.0)));
    }

    private static double exponent(Matcher power) {
        if (power.group("whole") != null) {
            return Double.parseDouble(power.group("whole"));
        }
        double under = power.group("under") == null ? 1 : Double.parseDouble(power.group("under"));
        return Double.parseDouble(power.group("over")) / under;
    }

    private Optional<Matcher> take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(next, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        next = matcher.end();
        return Optional.of(matcher);
    }

    private boolean isAtEnd() {
        return next == text.length();
    }
}
