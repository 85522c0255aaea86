package org.gaiasel.loader.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.gaiasel.common.Progress;
import org.gaiasel.common.samples.NamedSample;
import org.gaiasel.db.GaiaSel;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.samples.SampleEntry;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.loader.catalog.SqlNames;
import org.gaiasel.loader.map.PublishedFiles;
import org.gaiasel.remote.Cone;
import org.gaiasel.remote.Downloader;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.TestPostgres;
import org.gaiasel.udf.Subsample;
import org.gaiasel.udf.internal.Bins;
import org.gaiasel.udf.internal.samples.Estimate;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Samples of the real cone at (45, 0), and of files. */
class StoredSamplesTest {
    private static final Progress QUIET = Progress.warningsTo(warning -> {});
    private static final String TABLE = "gaiadr3.gaia_source";
    private static final Bins ONE_BIN = Bins.parse("3:22:19");

    private static Jdbi jdbi;
    private static Samples samples;

    @BeforeAll
    static void loadTheCone() {
        Path rows = Outside.shared("data/dr3_cone.parquet");
        Database database = Database.at(TestPostgres.newDatabase());
        new Schema(database).install();
        jdbi = database.jdbi();
        new Catalogues(jdbi).load(List.of(rows), SqlNames.table(TABLE), Catalogues.Mode.KEEP, ReadOptions.DEFAULT);
        samples = new Samples(jdbi);
    }

    @Test
    void aTableAnswersOnlyWhereItHasRowsWithOrWithoutAnIndex() throws IOException {
        SampleEntry entry = samples.define(definition("table", Estimate.BETA, null), Map.of(), false);
        samples.define(definition("borrowing", Estimate.hierarchical(1), null), Map.of(), false);
        new Samples(jdbi, 0).define(definition("large", Estimate.BETA, null), Map.of(), false);

        assertThat(entry.squareDegrees()).isCloseTo(2.18, within(0.005));
        for (String name : List.of("table", "borrowing", "large")) {
            assertFootprint(name, 4);
        }
        GaiaSel database = GaiaSel.open(jdbi);
        assertThat(database.sampleFractionError("large", 45, 0.2, 15))
                .isEqualTo(database.sampleFractionError("table", 45, 0.2, 15));
        assertThatThrownBy(() -> new Samples(jdbi, 0)
                        .define(definition("both", Estimate.hierarchical(1), null), Map.of(), false))
                .hasMessageContaining("too many bins");
    }

    @Test
    void aConeIsItsOwnFootprintAndAnotherConeIsAnotherSample() throws IOException {
        SampleEntry whole = samples.define(definition("cone", Estimate.BETA, new Cone(45, 0, 0.5)), Map.of(), false);

        assertFootprint("cone", 3);
        assertThat(whole.parents()).isEqualTo(2387);
        SampleDefinition half = definition("cone", Estimate.BETA, new Cone(45, 0, 0.25));
        assertThatThrownBy(() -> samples.define(half, Map.of(), false)).hasMessageContaining("--replace");
        assertThat(samples.define(half, Map.of(), true).parents()).isBetween(500L, 700L);
    }

    @Test
    void aSampleOfAnEarlierReleaseKeepsItsAnswersAndHasNoArea() {
        samples.define(definition("old", Estimate.BETA, null), Map.of(), false);
        double inside = GaiaSel.open(jdbi).sampleFraction("old", 45, 0.2, 15);
        jdbi.useHandle(handle -> {
            handle.execute("DELETE FROM gaiasel_internal.sample_versions WHERE sample = 'old'");
            handle.execute("UPDATE gaiasel.samples SET area = NULL WHERE name = 'old'");
        });
        samples.define(definition("renewing", Estimate.BETA, null), Map.of(), false);

        assertThat(GaiaSel.open(jdbi).sampleFraction("old", 45, 9.5, 15)).isEqualTo(inside);
        assertThat(samples.read("old").counted().footprint().isWholeSky()).isFalse();
        assertThat(GaiaSel.open(jdbi).sampleInMemory("old").fraction(45, 9.5, 15))
                .isEqualTo(inside);
        assertThat(samples.define(definition("old", Estimate.BETA, null), Map.of(), false)
                        .squareDegrees())
                .isPositive();
        assertThat(GaiaSel.open(jdbi).sampleFraction("old", 45, 9.5, 15)).isNaN();
    }

    @Test
    void aLoadedFileComesBackAsItWas() {
        NamedSample file = SampleSources.standard(QUIET)
                .read(Outside.shared("data/families/cone_rv_counts.csv").toString());

        SampleEntry entry = samples.store(file, false);

        assertThat(List.of(entry.parents(), entry.selected())).containsExactly(1522L, 179L);
        assertThat(samples.store(file, false)).isEqualTo(entry);
        assertThatThrownBy(() -> samples.store(file.with(Estimate.hierarchical(5)), false))
                .hasMessageContaining("--replace");
        assertThat(samples.read(file.name())).usingRecursiveComparison().isEqualTo(file);
    }

    @Test
    void thePublishedFileIsDownloadedOnceAndKeptOnlyIfItIsThatFile(@TempDir Path folder) throws IOException {
        Queue<String> answers = new ArrayDeque<>(List.of("simulated_counts.csv", "simulated_dr3-rvs-nk.h5"));
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/dr3-rvs-nk.h5", exchange -> {
            byte[] body = Files.readAllBytes(Outside.shared("data/families/" + answers.remove()));
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        String url = "http://127.0.0.1:" + server.getAddress().getPort();
        SampleSources sources = new SampleSources(
                new PublishedFiles(folder, folder.resolve("none"), url, new Downloader(Map.of(), Downloader.PATIENCE)),
                QUIET);
        try {
            assertThatThrownBy(() -> sources.read("rvs")).hasMessageContaining("is not the published sample");
            assertThat(folder).isEmptyDirectory();
            sources.read("rvs");
        } finally {
            server.stop(0);
        }

        NamedSample cached = sources.read("rvs");

        assertThat(cached.name()).isEqualTo("rvs");
        assertThat(cached.indexed().fraction(45, 0.2, 12.1, 0.8)).isCloseTo(0.896464646465, within(1e-9));
    }

    /** At order 0 the cone's cells reach far beyond it. */
    private static SampleDefinition definition(String name, Estimate estimate, Cone cone) {
        return new SampleDefinition(name, TABLE, "ruwe < 1.4", 0, ONE_BIN, null, estimate, cone);
    }

    private static void assertFootprint(String name, int column) throws IOException {
        List<String> lines = Files.readAllLines(Outside.shared("data/families/cone_footprint_expected.csv"));
        GaiaSel database = GaiaSel.open(jdbi);
        Subsample copy = database.sampleInMemory(name);
        for (String line : lines.subList(1, lines.size())) {
            String[] fields = line.split(",", -1);
            double ra = Double.parseDouble(fields[0]);
            double dec = Double.parseDouble(fields[1]);
            double fraction = database.sampleFraction(name, ra, dec, 15);
            assertThat(Double.isNaN(fraction)).as("%s at %s", name, line).isEqualTo(fields[column].equals("0"));
            assertThat(copy.fraction(ra, dec, 15)).isCloseTo(fraction, within(1e-12));
        }
    }
}
