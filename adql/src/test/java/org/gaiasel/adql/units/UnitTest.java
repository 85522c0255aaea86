package org.gaiasel.adql.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.gaiasel.testing.Effort;
import org.gaiasel.testing.Mutants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
        mas.yr**-1, deg/d, 7.605141075366948e-10
        km s-1, pc/Myr, 1.022712165045695
        km.s**-1, m/s, 1000.0
        deg2, sr, 0.00030461741978670857
        arcmin**2, uas^2, 3599999999999999.5
        mJy, erg/s/cm2/Hz, 1e-26
        W.m**-2.nm**-1, erg/(s cm2 Angstrom), 100.0
        1/um, Angstrom**(-1), 0.00010000000000000002
        kpc, lyr, 3261.5637771674333
        solRad, AU, 0.004650467260962157
        1e3m, km, 1.0
        keV, J, 1.602176634e-16
        h, min, 60.0
        """)
    void factorsAreThoseOfAstropy(String from, String to, double factor) {
        assertThat(unit(from).factorTo(unit(to)).orElseThrow()).isCloseTo(factor, withinPercentage(1e-11));
    }

    @Test
    void factorsBetweenTheUsualAnglesAreExact() {
        assertThat(unit("deg").factorTo(unit("arcsec"))).hasValue(3600);
        assertThat(unit("arcmin").factorTo(unit("mas"))).hasValue(60_000);
    }

    @Test
    void aSymbolThatIsNotKnownConvertsOnlyToItself() {
        assertThat(unit("'electron'.s**-1").factorTo(unit("'electron'/min"))).hasValue(60);
        assertThat(unit("'electron'.s**-1").factorTo(unit("Hz"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "log(cm.s**-2)", "m**", "(m", "m)", "m//s", "[Fe/H]"})
    void whatIsNoProductOfPowersIsNotRead(String text) {
        assertThat(Unit.parse(text)).isEmpty();
    }

    @Test
    void powersAreWrittenInVoUnits() {
        assertThat(unit("mas/yr").toThe(2).written()).hasValue("mas**2.yr**-2");
        assertThat(unit("mag").toThe(0.5).written()).hasValue("mag**(0.5)");
        assertThat(unit("mas/mas").written()).isEmpty();
    }

    @Test
    void anyTextIsReadOrDeclinedAndWhatIsWrittenIsReadBack() {
        Mutants mutants = new Mutants();
        for (int i = 0; i < Effort.of(5000, 200_000); i++) {
            String text = mutants.generated(
                    9,
                    "m",
                    "km",
                    "mas",
                    "yr",
                    "'e'",
                    "1",
                    "10",
                    "1e3",
                    "99999999999",
                    "0",
                    ".",
                    "/",
                    "*",
                    "**",
                    "^",
                    "(",
                    ")",
                    " ",
                    "-",
                    "+",
                    "2",
                    "0.5");
            Unit.parse(text)
                    .ifPresent(unit -> unit.written()
                            .ifPresent(written -> assertThat(Unit.parse(written)
                                            .map(again -> again.factorTo(unit).orElse(0)))
                                    .as("%s, written %s", text, written)
                                    .hasValueSatisfying(
                                            factor -> assertThat(factor).isCloseTo(1, withinPercentage(1e-9)))));
        }
        assertThat(Unit.parse("(".repeat(100_000) + "m" + ")".repeat(100_000))).isEmpty();
    }

    private static Unit unit(String text) {
        return Unit.parse(text).orElseThrow();
    }
}
