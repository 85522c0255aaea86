package org.gaiasel.e2e.tap;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaiasel.common.Folders;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Service;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** {@code gaiasel serve} with a real map and 2,390 real Gaia rows. Tests that take it as a parameter share one. */
record ConeService(Service service, Path dataDir) implements AutoCloseable {
    static final String MEAN = "SELECT COUNT(*) AS n, AVG(gaiasel_completeness(ra, dec, phot_g_mean_mag)) AS p"
            + " FROM gaiadr3.gaia_source";
    /** The rows, and their mean completeness by numpy and healpy. */
    static final String EXPECTED_MEAN = "2390,0\\.92367(17[5-9]|18[0-4])\\d*";

    static Service start(Gaiasel gaiasel) {
        return gaiasel.start(
                "serve",
                "--map",
                Outside.shared("data/m10_order6.hdf5"),
                "--catalog",
                Outside.shared("data/dr3_cone.csv.gz"));
    }

    String url() {
        return service.tapUrl();
    }

    @Override
    public void close() throws IOException {
        service.close();
        Folders.delete(dataDir);
    }

    static final class Shared implements BeforeEachCallback, ParameterResolver {
        /** JUnit would take a skip from {@link #resolveParameter} for an error. */
        @Override
        public void beforeEach(ExtensionContext context) {
            Outside.shared("data");
        }

        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == ConeService.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(ConeService.class, key -> create(), ConeService.class);
        }

        private static ConeService create() {
            try {
                Path dataDir = Files.createTempDirectory("gaiasel-cone-");
                return new ConeService(start(Gaiasel.in(dataDir)), dataDir);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
