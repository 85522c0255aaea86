package org.gaiasel.tap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.common.Progress;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.PublishedTable.StoredColumn;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.db.internal.samples.SampleEntry;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.loader.samples.ArchiveSamples;
import org.gaiasel.loader.samples.SampleDefinition;
import org.gaiasel.loader.samples.SampleDefinition.Colour;
import org.gaiasel.loader.samples.Samples;
import org.gaiasel.remote.ArchiveSettings;
import org.gaiasel.remote.Cone;
import org.gaiasel.remote.Login;
import org.gaiasel.remote.TapClient;
import org.gaiasel.testing.EsaStandIn;
import org.gaiasel.udf.internal.Bins;
import org.gaiasel.udf.internal.samples.Estimate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A service of our own plays the archive. Its simulated stars lie in a patch, and on the edges of the bins. */
class ArchiveSamplesTest {
    private static final String CONDITION = "ruwe < 1.4 -- as usual";
    private static final Colour COLOUR = new Colour("bp_rp - 0.0", Bins.parse("-0.3:0.9:0.3"));

    private static Samples samples;
    private static TapService service;

    @TempDir
    private Path cache;

    private final List<String> stages = new ArrayList<>();

    @BeforeAll
    static void serve(@TempDir Path jobs) {
        Archive archive = Archive.create();
        archive.execute("""
                SELECT setseed(0.5);
                CREATE TABLE test.stars AS
                SELECT (gaiasel.healpix_index(12, ra, "dec") << 35) + i AS source_id, ra, "dec",
                       (round(118 + random() * 14) / 10)::float8 AS phot_g_mean_mag,
                       nullif(round(random() * 14 - 4) / 10, 0.1)::real AS bp_rp, CASE WHEN i % 7 > 0 THEN 1 + random() END AS ruwe
                FROM (SELECT i, 40 + 9 * random() AS ra, 9 * random() - 4 AS "dec" FROM generate_series(1, 3000) AS i) AS s""");
        TableName name = new TableName("test", "stars");
        Map<String, DataType> types = Map.of("source_id", DataType.LONG, "bp_rp", DataType.FLOAT);
        List<StoredColumn> columns = Stream.of("source_id", "ra", "dec", "phot_g_mean_mag", "bp_rp", "ruwe")
                .map(column -> new StoredColumn(Column.of(column, types.getOrDefault(column, DataType.DOUBLE)), column))
                .toList();
        archive.database()
                .jdbi()
                .useTransaction(handle -> PublishedTables.publish(
                        handle,
                        new PublishedTable(name, name, false, "SIMULATED stars", columns, Set.of(), Optional.empty())));
        samples = new Samples(archive.database().jdbi());
        service = archive.serve(jobs);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void theCountsAndTheFootprintAreThoseOfALocalCount() throws IOException {
        SampleEntry entry = define(definition("whole", null), 1_000_000, percent -> {});

        assertSameAsLocal("whole", null);
        assertThat(entry.origin().source()).isEqualTo(service.tapUrl());
        assertThat(entry.origin().isSimulated()).isTrue();
        // It holds the patch, and is less than the four cells of order 3 that meet at (45, 0).
        assertThat(entry.squareDegrees()).isBetween(81.0, 4 * 53.7);
        assertThat(journals()).isEmpty();
    }

    @Test
    void aSliceThatWasCutIsDividedAndAnInterruptedCountResumes() throws IOException {
        SampleDefinition definition = definition("cone", new Cone(45, 0, 3));
        int cap = 47;
        assertThatThrownBy(() -> define(definition, cap, percent -> {
                    if (percent >= 40) {
                        throw new IllegalStateException("Ctrl-C");
                    }
                }))
                .hasMessage("Ctrl-C");
        assertThat(samples.list()).noneMatch(entry -> entry.name().equals("cone"));
        Files.write(journals().get(0), new byte[] {0, 0, 0, 0, 127, 0, 0, 0, 0, 1, 2, 3, 4}, StandardOpenOption.APPEND);

        List<Long> percents = new ArrayList<>();
        define(definition, cap, percents::add);

        assertThat(stages.get(1)).contains("resuming at");
        assertThat(percents).isSorted().allMatch(percent -> percent >= 40).endsWith(100L);
        assertSameAsLocal("cone", definition.cone());
        assertThat(samples.read("cone").counted().counts().size()).isGreaterThan(cap);
    }

    /** The stand-in answers 408 on {@code /sync}, and aborts the job that follows. */
    @Test
    void aSliceThatRunsOutOfTimeIsHalved() throws IOException {
        try (EsaStandIn esa = new EsaStandIn(service.tapUrl())) {
            esa.timesOut = adql -> widthFromZero(adql) > 1 << 20;
            define(esa.tapUrl(), definition("slow", null), 1_000_000, percent -> {});

            assertThat(esa.queries.stream()
                            .map(ArchiveSamplesTest::widthFromZero)
                            .filter(width -> width > 0)
                            .distinct())
                    .containsExactly(1L << 22, 1L << 21, 1L << 20);
            assertThat(esa.jobs).isEmpty();
        }
        assertSameAsLocal("slow", null);
    }

    @Test
    void halvingEndsAtOneCellOfOrder7() throws IOException {
        try (EsaStandIn esa = new EsaStandIn(service.tapUrl())) {
            esa.timesOut = adql -> widthFromZero(adql) > 0;

            assertThatThrownBy(() -> define(esa.tapUrl(), definition("never", null), 1_000_000, percent -> {}))
                    .hasMessageContaining("too slow for the archive");
            assertThat(widthFromZero(esa.queries.get(esa.queries.size() - 1))).isEqualTo(1024);
        }
        assertThat(samples.list()).noneMatch(entry -> entry.name().equals("never"));
    }

    /** Returns how many cells of order 12 a query asks for, if it is of the first slice, and otherwise 0. */
    private static long widthFromZero(String adql) {
        Matcher range = Pattern.compile("BETWEEN 0 AND (\\d+)").matcher(adql);
        return range.find() ? (Long.parseLong(range.group(1)) + 1) >> 35 : 0;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            test.stars          | rwue < 1.4       | rwue
            test.stars          | 1 = 1) OR (1 = 1 | --where must be one ADQL expression
            gaiadr2.gaia_source | ruwe < 1.4       | DR2
            """)
    void aMistakeIsNamed(String table, String condition, String message) {
        SampleDefinition faulty = new SampleDefinition("bad", table, condition, 3, Bins.parse("3:20:1"), null);

        assertThatThrownBy(() -> define(faulty, 1000, percent -> {})).hasMessageContaining(message);
    }

    private static SampleDefinition definition(String name, Cone cone) {
        return new SampleDefinition(
                name, "test.stars", CONDITION, 3, Bins.parse("3:13:0.2"), COLOUR, Estimate.BETA, cone);
    }

    private static void assertSameAsLocal(String name, Cone cone) {
        samples.define(definition("local", cone), Map.of(Role.RA, ""), true);
        assertThat(samples.read(name).counted())
                .usingRecursiveComparison()
                .isEqualTo(samples.read("local").counted());
    }

    private List<Path> journals() throws IOException {
        try (Stream<Path> files = Files.walk(cache)) {
            return files.filter(file -> file.getParent().endsWith("counts")).toList();
        }
    }

    private SampleEntry define(SampleDefinition definition, long cap, LongConsumer onProgress) throws IOException {
        return define(service.tapUrl(), definition, cap, onProgress);
    }

    private SampleEntry define(String url, SampleDefinition definition, long cap, LongConsumer onProgress)
            throws IOException {
        ArchiveSettings settings = new ArchiveSettings(
                url, Login.ANONYMOUS, OptionalLong.of(cap), Optional.empty(), ArchiveSettings.DEFAULT_MAX_BYTES);
        Progress progress = new Progress() {
            @Override
            public Stage begin(String what, long total) {
                stages.add(what);
                return onProgress::accept;
            }

            @Override
            public void warn(String message) {
                throw new AssertionError(message);
            }
        };
        try (TapClient client =
                new TapClient(settings, cache, Map.of(), Duration.ZERO, Progress.warningsTo(progress::warn))) {
            return new ArchiveSamples(samples, client, cache, progress).define(definition, Map.of(), false);
        }
    }
}
