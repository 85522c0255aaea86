package org.gaiasel.tap.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gaiasel.common.Progress;
import org.gaiasel.db.internal.Database;
import org.gaiasel.loader.samples.ArchiveSamples;
import org.gaiasel.loader.samples.SampleDefinition;
import org.gaiasel.loader.samples.Samples;
import org.gaiasel.remote.ArchiveSettings;
import org.gaiasel.remote.TapClient;
import org.gaiasel.udf.internal.Bins;
import org.junit.jupiter.api.Test;

class ArchiveSampleTest extends BeforeEsa {
    /** A cell of order 2, which the top bits of an id hold, and a whole magnitude. */
    private record Bin(long cell, double magnitude) {
        static Bin of(Sky.Star star) {
            return new Bin(star.id() >> 55, Math.floor(star.g()));
        }
    }

    @Test
    void aSampleThatIsCountedAtTheArchiveGivesItsFractionsForTheArchivesRows() throws IOException {
        SampleDefinition definition = new SampleDefinition(
                "measured", "gaiadr3.gaia_source", "parallax IS NOT NULL", 2, Bins.parse("17:22:1"), null);
        Database database = Sky.installed();
        Progress progress = Progress.warningsTo(warning -> {});
        try (TapClient client =
                new TapClient(ArchiveSettings.of(esa.tapUrl()), folder, Map.of(), Duration.ZERO, progress)) {
            new ArchiveSamples(new Samples(database.jdbi()), client, folder, progress)
                    .define(definition, Map.of(), false);
        }

        Reply reply;
        try (Served own = Served.before(esa.tapUrl(), database, folder)) {
            reply = own.ask("SELECT source_id, gaiasel_sample_fraction('measured', ra, dec, phot_g_mean_mag)" + STARS
                    + " WHERE phot_g_mean_mag IS NOT NULL");
        }

        List<Sky.Star> stars = Sky.ALL.stream().filter(star -> star.g() != null).toList();
        Map<Bin, List<Sky.Star>> bins = stars.stream().collect(Collectors.groupingBy(Bin::of));
        Map<Object, Object> answers =
                reply.rows().stream().collect(Collectors.toMap(row -> row.get(0), row -> row.get(1)));
        assertThat(reply.plan()).isEqualTo("split");
        assertThat(answers).hasSameSizeAs(stars);
        for (Sky.Star star : stars) {
            List<Sky.Star> bin = bins.get(Bin.of(star));
            long kept = bin.stream().filter(other -> other.parallax() != null).count();
            assertThat((Double) answers.get(star.id())).isCloseTo((kept + 1.0) / (bin.size() + 2), within(1e-6));
        }
    }
}
