package org.gaiasel.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.udf.internal.Healpix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Our cells beside those of the reference libraries. They are GPL, so each runs in a process of its own. */
class HealpixPeersTest {
    private static final String HEALPIX_JAVA = """
            import healpix.essentials.*;
            import java.nio.file.*;

            class Cells {
                public static void main(String[] args) throws Exception {
                    for (String line : Files.readAllLines(Path.of(args[0]))) {
                        String[] f = line.split(" ");
                        double colatitude = Math.PI / 2 - Math.toRadians(Double.parseDouble(f[2]));
                        Pointing place = new Pointing(colatitude, Math.toRadians(Double.parseDouble(f[1])));
                        System.out.println(HealpixProc.ang2pixNest(Integer.parseInt(f[0]), place));
                    }
                }
            }
            """;
    private static final String HEALPY = """
            import sys, healpy, numpy
            order, ra, dec = numpy.loadtxt(sys.argv[1], unpack=True)
            print(*healpy.ang2pix(2 ** order.astype(int), ra, dec, nest=True, lonlat=True), sep="\\n")
            """;

    private final List<String> places = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();

    @TempDir
    private Path folder;

    @Test
    void agreesWithHealpixJavaOnRandomPositions() throws IOException {
        Path jar = Outside.file(Path.of("/usr/share/java/healpix.jar"));
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 60_000; i++) {
            add(i % 30, random.nextDouble(360), Math.toDegrees(Math.asin(random.nextDouble(-1, 1))));
        }
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path source = Files.writeString(folder.resolve("Cells.java"), HEALPIX_JAVA);
        assertSameCells(Run.of(java.toString(), "-cp", jar.toString(), source.toString(), file()));
    }

    @Test
    void choosesTheSameSideOfAnEdgeAsHealpyAtRoundPositions() throws IOException {
        for (int order : new int[] {0, 7, 12}) {
            for (int step = 0; step <= 128; step++) {
                for (int dec = -90; dec <= 90; dec++) {
                    add(order, step * 2.8125, dec);
                }
            }
        }
        assertSameCells(Run.of(Outside.python("healpy"), "-c", HEALPY, file()));
    }

    private void add(int order, double ra, double dec) {
        places.add(order + " " + ra + " " + dec);
        cells.add(Long.toString(Healpix.cell(order, ra, dec)));
    }

    private String file() throws IOException {
        return Files.write(folder.resolve("places"), places).toString();
    }

    private void assertSameCells(Run peer) {
        List<String> expected = peer.output().lines().toList();
        assertThat(expected).hasSameSizeAs(cells);
        for (int i = 0; i < cells.size(); i++) {
            assertThat(cells.get(i)).as(places.get(i)).isEqualTo(expected.get(i));
        }
    }
}
