package org.gaiasel.tap.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.assertj.core.api.ThrowingConsumer;
import org.gaiasel.db.internal.Database;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.testing.EsaStandIn;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A gateway before the stand-in for ESA, shared by the tests of a class. */
abstract class BeforeEsa {
    static final String STARS = " FROM gaiadr3.gaia_source";
    static final String S = "gaiasel_completeness(ra, dec, phot_g_mean_mag)";
    static final String BY_ID = "gaiasel_completeness_by_id(source_id, phot_g_mean_mag)";
    static final String CONE = "1 = CONTAINS(POINT('ICRS', ra, dec), CIRCLE('ICRS', 45, 0, 0.3))";

    static final Database LOCAL = Sky.local();
    static final Database ARCHIVE = Sky.archive();

    @TempDir
    static Path folder;

    static Served rows;
    static EsaStandIn esa;
    static Served gateway;

    @BeforeAll
    static void start() throws IOException {
        rows = Served.plain(ARCHIVE, folder, Limits.DEFAULT.maxRows());
        esa = new EsaStandIn(rows.url());
        gateway = Served.before(esa.tapUrl(), LOCAL, folder);
    }

    @BeforeEach
    void forget() {
        esa.reset();
    }

    @AfterAll
    static void stop() throws IOException {
        gateway.close();
        esa.close();
        rows.close();
    }

    /** Runs a check on a gateway to a stand-in that declares other capabilities, at a URL that is not known as ESA's. */
    static void declaring(String capabilities, ThrowingConsumer<Served> check) throws IOException {
        esa.capabilities = capabilities;
        try (Served other = Served.before(esa.otherUrl(), LOCAL, folder)) {
            check.accept(other);
        }
    }

    static long stars(Predicate<Sky.Star> test) {
        return Sky.ALL.stream().filter(test).count();
    }

    /** By the law of cosines, which no code under test uses. */
    static boolean isWithin(Sky.Star star, double ra, double dec, double radius) {
        double cos = Math.sin(Math.toRadians(dec)) * Math.sin(Math.toRadians(star.dec()))
                + Math.cos(Math.toRadians(dec))
                        * Math.cos(Math.toRadians(star.dec()))
                        * Math.cos(Math.toRadians(ra - star.ra()));
        return Math.toDegrees(Math.acos(Math.min(1, cos))) <= radius;
    }

    static void await(BooleanSupplier condition) throws InterruptedException {
        for (int i = 0; i < 1500 && !condition.getAsBoolean(); i++) {
            Thread.sleep(20);
        }
        assertThat(condition.getAsBoolean()).as("what was waited for").isTrue();
    }
}
