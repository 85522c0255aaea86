package org.gaiasel.adql.units;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A number times a product of symbols, each raised to a power. */
public record Unit(double scale, Map<String, Double> powers) {
    static final Unit ONE = new Unit(1, Map.of());

    /** Returns nothing for a missing unit, and for one that is no product, such as {@code log(cm.s**-2)}. */
    public static Optional<Unit> parse(@Nullable String text) {
        return text == null ? Optional.empty() : UnitParser.parse(text);
    }

    static Unit symbol(String symbol) {
        return new Unit(1, Map.of(symbol, 1.0));
    }

    public Unit times(Unit other) {
        Map<String, Double> product = new LinkedHashMap<>(powers);
        other.powers.forEach((symbol, power) -> product.merge(symbol, power, Double::sum));
        product.values().removeIf(power -> power == 0);
        return new Unit(scale * other.scale, product);
    }

    public Unit toThe(double exponent) {
        Map<String, Double> raised = new LinkedHashMap<>();
        powers.forEach((symbol, power) -> raised.put(symbol, power * exponent));
        return ONE.times(new Unit(Math.pow(scale, exponent), raised));
    }

    /** Returns what a value in this unit is multiplied by to be in the other, if the two measure the same thing. */
    public OptionalDouble factorTo(Unit other) {
        Unit ratio = ONE;
        Unit quotient = times(other.toThe(-1));
        for (Map.Entry<String, Double> part : quotient.powers.entrySet()) {
            ratio = ratio.times(Symbols.inBaseUnits(part.getKey()).toThe(part.getValue()));
        }
        double factor = ratio.scale * quotient.scale;
        return ratio.powers.isEmpty() && factor > 0 && Double.isFinite(factor)
                ? OptionalDouble.of(factor)
                : OptionalDouble.empty();
    }

    /** Returns the VOUnits form, or nothing for a pure number or a power that it cannot write briefly. */
    public Optional<String> written() {
        if (powers.isEmpty()
                || scale == 0
                || !Double.isFinite(scale)
                || powers.values().stream().anyMatch(power -> Math.abs(power) > 99 || power * 4 % 1 != 0)) {
            return Optional.empty();
        }
        StringJoiner product = new StringJoiner(".", scale == 1 ? "" : Double.toString(scale), "");
        powers.forEach((symbol, power) -> {
            String digits = BigDecimal.valueOf(power).stripTrailingZeros().toPlainString();
            product.add(power == 1 ? symbol : symbol + "**" + (power % 1 == 0 ? digits : "(" + digits + ")"));
        });
        return Optional.of(product.toString());
    }
}
