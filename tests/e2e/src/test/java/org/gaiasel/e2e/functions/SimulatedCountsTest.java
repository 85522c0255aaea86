package org.gaiasel.e2e.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulatedCountsTest {
    private static final String BRIGHTER = "SELECT COUNT(*) FROM gaiadr3.gaia_source"
            + " WHERE phot_g_mean_mag < 20 AND gaiasel_limiting_magnitude(ra, dec, 0.1) >= 21.1";

    /** The manual's counts are held only to their errors, since another JDK may draw other stars from a seed. */
    @Test
    void theWorkedExampleRecoversTheLuminosityFunction(@TempDir Path folder) throws IOException {
        Section section = Section.of("example.md", "On the simulated sky");
        Reader reader = Reader.in(folder);
        double[][] found = Reader.rows(reader.follow(section));
        double brighter = reader.query(BRIGHTER)[0][0];

        double[][] printed = section.table();
        assertThat(found).hasDimensions(printed.length, 4);
        double chiSquare = 0;
        for (int bin = 0; bin < found.length; bin++) {
            double g = found[bin][0];
            double truth = brighter * (Math.pow(10, 0.28 * (g + 0.1 - 20)) - Math.pow(10, 0.28 * (g - 20)));
            chiSquare += Math.pow((found[bin][2] - truth) / found[bin][3], 2);
            assertThat(new double[] {found[bin][1], found[bin][2], truth})
                    .as("seen, corrected and true at %s", g)
                    .containsExactly(
                            new double[] {printed[bin][1], printed[bin][2], printed[bin][4]},
                            within(5 * found[bin][3]));
        }
        assertThat(chiSquare).as("chi-square of 11 bins").isLessThan(33);
    }
}
