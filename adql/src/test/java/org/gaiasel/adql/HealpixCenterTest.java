package org.gaiasel.adql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;
import org.junit.jupiter.api.Test;

class HealpixCenterTest {
    @Test
    void sqlAndJavaAgreeAtEveryOrder() {
        Random random = new Random(5);
        for (int i = 0; i < 600; i++) {
            int order = i % (Healpix.MAX_ORDER + 1);
            long cell = random.nextLong(Healpix.cellCount(order));
            Position centre = Healpix.center(order, cell);

            assertThat(Archive.numbers("ivo_healpix_center(" + order + ", " + cell + ")"))
                    .as("cell %d of order %d", cell, order)
                    .containsExactly(new double[] {centre.lonDeg(), centre.latDeg()}, within(1e-11));
        }
    }
}
