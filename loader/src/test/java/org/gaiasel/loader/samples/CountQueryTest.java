package org.gaiasel.loader.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gaiasel.loader.samples.CountQuery.Dimension;
import org.gaiasel.remote.Cone;
import org.gaiasel.testing.Vollt;
import org.gaiasel.udf.internal.Bins;
import org.junit.jupiter.api.Test;

class CountQueryTest {
    /** VOLLT writes {@code a - -1} without its spaces, which begins a comment in SQL. */
    @Test
    void theParserOfEsasArchiveTakesTheQueries() {
        CountQuery query = new CountQuery(
                "gaiadr3.gaia_source",
                "source_id",
                5,
                List.of(
                        new Dimension("phot_g_mean_mag", Bins.parse("3:20:0.2")),
                        new Dimension(CountQuery.whole("--colour", "g_rp"), Bins.parse("-2.5:5.1:0.4"))),
                new Cone(45, -1, 2).condition("ra", "dec", true),
                CountQuery.whole("--where", "phot_variable_flag = 'a)' -- don't ("));

        assertThat(Vollt.requireAccepted(List.of(query.adql(0, 100, true), query.adql(100, 200, false))))
                .hasSize(2)
                .noneMatch(sql -> sql.contains("--"));
    }
}
