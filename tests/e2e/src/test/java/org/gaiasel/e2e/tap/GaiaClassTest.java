package org.gaiasel.e2e.tap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.OwnNetwork;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.Service;
import org.gaiasel.udf.internal.Healpix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checks are in the script. Importing {@code astroquery.gaia} may call ESA, so all runs without a way out. */
class GaiaClassTest {
    @Test
    void astroqueryTakesTheServiceForTheEsaArchive(@TempDir Path folder) throws IOException, URISyntaxException {
        String python = Outside.python("astroquery", "pyvo");
        String script =
                Path.of(getClass().getResource("with_gaia_class.py").toURI()).toString();
        Path rows = Files.writeString(folder.resolve("rows.csv"), madeUpRows());
        Path map = Files.writeString(folder.resolve("map.csv"), "hpx_order,hpx,m10\n0,0,21\n");

        try (OwnNetwork network = OwnNetwork.open();
                Service service = Gaiasel.in(folder.resolve("home"))
                        .through(network.inside())
                        .start("serve", "--map", map, "--catalog", rows)) {
            Run run = Run.of(
                    network.inside(python, script),
                    Map.of("TAP_URL", service.tapUrl(), "ROWS", rows.toString(), "HOME", folder.toString()));

            assertThat(run.status()).as("%s%s", run.err(), service.printed()).isZero();
            assertThat(run.err()).containsPattern("Ran [1-9]\\d* tests");
        }
    }

    private static String madeUpRows() {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("source_id,ref_epoch,ra,dec,phot_g_mean_mag\n");
        for (int i = 0; i < 200; i++) {
            double ra = 45.03 + 0.14 * random.nextDouble();
            double dec = 0.05 + 0.1 * random.nextDouble();
            csv.append("%s,2016.0,%s,%s,20.5\n".formatted((Healpix.cell(12, ra, dec) << 35) + i, ra, dec));
        }
        return csv.toString();
    }
}
