package org.gaiasel.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gaiasel.db.internal.Database;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.ScratchInstallation;
import org.gaiasel.testing.ScratchServer;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PgSpherePluginTest {
    private static ScratchServer server;
    private static Handle handle;

    /** pgSphere is in a schema that is not on the search path. */
    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        Outside.postgresExtension("pg_sphere");
        server = ScratchInstallation.in(folder, ScratchInstallation.Build.OPTIMISED)
                .start();
        handle = Database.at(server.uri("postgres"))
                .jdbi()
                .installPlugin(new PgSpherePlugin())
                .open();
        handle.execute("CREATE SCHEMA sphere; CREATE EXTENSION pg_sphere SCHEMA sphere");
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            handle.close();
            server.close();
        }
    }

    @Test
    void pgSphereReadsTheAnglesThatWereBound() {
        assertThat(number("SELECT degrees(sphere.long(?))", new SPoint(-90, 1e-7)))
                .isCloseTo(270, within(1e-12));
        assertThat(number("SELECT degrees(sphere.lat(?))", new SPoint(1e-7, -0.25)))
                .isCloseTo(-0.25, within(1e-12));
        assertThat(number("SELECT degrees(sphere.radius(?))", new SCircle(new SPoint(1, 2), 1e-4)))
                .isCloseTo(1e-4, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"RAD", "DEG", "DMS", "HMS"})
    void valuesComeBackWhateverFormTheSessionPrints(String form) {
        handle.select("SELECT sphere.set_sphere_output(?::cstring)::text", form)
                .mapTo(String.class)
                .one();
        for (SCircle sent : List.of(
                new SCircle(new SPoint(266.41683, -29.00781), 1.5),
                new SCircle(new SPoint(0.001, -0.25), 1e-4),
                new SCircle(new SPoint(0, 90), 90),
                new SCircle(new SPoint(0, -90), 0))) {
            SCircle circle =
                    handle.select("SELECT ?", sent).mapTo(SCircle.class).one();
            SPoint point =
                    handle.select("SELECT ?", sent.centre()).mapTo(SPoint.class).one();

            assertThat(new double[] {point.raDeg(), point.decDeg(), circle.radiusDeg()})
                    .containsExactly(
                            new double[] {sent.centre().raDeg(), sent.centre().decDeg(), sent.radiusDeg()},
                            within(1e-11));
            assertThat(circle.centre()).isEqualTo(point);
        }
    }

    @Test
    void nullIsNull() {
        assertThat(handle.select("SELECT sphere.center(:circle)")
                        .bindByType("circle", null, SCircle.class)
                        .mapTo(SPoint.class)
                        .one())
                .isNull();
    }

    @Test
    void whatIsNoPositionOrConeIsRefused() {
        assertThatThrownBy(() -> new SPoint(10, 120)).hasMessageContaining("swapped");
        assertThatThrownBy(() -> new SCircle(new SPoint(0, 0), 91)).hasMessageContaining("91");
        assertThatThrownBy(
                        () -> handle.select("SELECT 'M31'").mapTo(SPoint.class).one())
                .isInstanceOf(GaiaselException.class)
                .hasMessage("M31 is no spoint");
    }

    private static double number(String sql, Object argument) {
        return handle.select(sql, argument).mapTo(double.class).one();
    }
}
