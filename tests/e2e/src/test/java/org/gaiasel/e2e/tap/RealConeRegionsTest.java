package org.gaiasel.e2e.tap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaiasel.formats.map.MapExport;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(ConeService.Shared.class)
class RealConeRegionsTest {
    /** healpy puts 693 of the rows in cell 0 of order 6. */
    @Test
    void anExportedMocSelectsTheRowsInItsCells(ConeService service, @TempDir Path folder) throws IOException {
        M10Map map = M10Map.builder(Model.CG23)
                .add(6, 0, 21.2)
                .add(6, 1, 19)
                .add(7, 99_999, 21.2)
                .add(8, 500_000, 19)
                .build();
        Path moc = folder.resolve("moc.txt");
        new MapExport("two", map, true, 20.5).writeMoc(moc, 0.9);

        assertThat(moc).hasContent("6/0\n7/99999\n8/\n");
        String adql = "SELECT COUNT(*) AS n FROM gaia_source WHERE 1 = CONTAINS(POINT(ra, dec), MOC('%s'))";
        assertThat(Sync.csv(service.url(), adql.formatted(Files.readString(moc)))
                        .body()
                        .lines())
                .containsExactly("n", "693");
    }

    @Test
    void stiltsFindsAllRowsInAConeAndNoFaultInTheDocument(ConeService service) {
        String stilts = Outside.program("stilts");
        String url = service.url().replace("/tap", "/scs/gaiadr3.gaia_source?");

        assertThat(Run.of(stilts, "cone", "serviceurl=" + url, "lon=45", "lat=0", "radius=3", "verb=1", "omode=count")
                        .output())
                .contains("rows: 2390");
        assertThat(Run.of(stilts, "votlint", "ucd=false", "votable=" + url + "RA=45&DEC=0&SR=0.05&VERB=1")
                        .output())
                .isEmpty();
    }
}
