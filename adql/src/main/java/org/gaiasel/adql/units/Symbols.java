package org.gaiasel.adql.units;

import static java.util.Map.entry;

import java.util.Map;

/** What the symbols of VOUnits stand for. One that is not listed is a base unit, and converts only to itself. */
final class Symbols {
    private static final Map<String, String> DEFINED = Map.ofEntries(
            entry("%", "0.01"),
            // The base angle is the milliarcsecond, so that factors between the usual angles are exact.
            entry("arcsec", "1000 mas"),
            entry("arcmin", "60 arcsec"),
            entry("deg", "60 arcmin"),
            entry("degree", "deg"),
            entry("degrees", "deg"),
            entry("uas", "0.001 mas"),
            entry("rad", 180 / Math.PI + " deg"),
            entry("sr", "rad2"),
            entry("min", "60 s"),
            entry("h", "60 min"),
            entry("d", "24 h"),
            entry("yr", "365.25 d"),
            entry("a", "yr"),
            entry("Hz", "s-1"),
            entry("Angstrom", "1e-10 m"),
            entry("angstrom", "Angstrom"),
            entry("AU", "149597870700 m"),
            entry("au", "AU"),
            entry("pc", 648_000 / Math.PI + " AU"),
            entry("lyr", "299792458 m/s yr"),
            entry("solRad", "6.957e8 m"),
            entry("solMass", "1.98841e30 kg"),
            entry("solLum", "3.828e26 W"),
            entry("N", "kg m s-2"),
            entry("Pa", "N m-2"),
            entry("J", "N m"),
            entry("erg", "1e-7 J"),
            entry("eV", "1.602176634e-19 J"),
            entry("W", "J/s"),
            entry("Jy", "1e-26 W m-2 Hz-1"),
            entry("byte", "8 bit"));

    private static final String PREFIXABLE = " m s g K mag bit byte rad arcsec yr a Hz pc N Pa J eV W Jy ";
    private static final String PREFIXES = "fpnumcdhkMGTP";
    private static final double[] FACTORS = {1e-15, 1e-12, 1e-9, 1e-6, 1e-3, 1e-2, 1e-1, 1e2, 1e3, 1e6, 1e9, 1e12, 1e15
    };

    private Symbols() {}

    static Unit inBaseUnits(String symbol) {
        if (DEFINED.containsKey(symbol)) {
            Unit definition = Unit.parse(DEFINED.get(symbol)).orElseThrow();
            return definition.powers().entrySet().stream()
                    .map(part -> inBaseUnits(part.getKey()).toThe(part.getValue()))
                    .reduce(new Unit(definition.scale(), Map.of()), Unit::times);
        }
        int prefix = PREFIXES.indexOf(symbol.charAt(0));
        String rest = symbol.substring(1);
        return prefix >= 0 && PREFIXABLE.contains(" " + rest + " ")
                ? new Unit(FACTORS[prefix], Map.of()).times(inBaseUnits(rest))
                : Unit.symbol(symbol);
    }
}
