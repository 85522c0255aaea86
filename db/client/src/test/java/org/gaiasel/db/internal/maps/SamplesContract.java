package org.gaiasel.db.internal.maps;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.fail;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.DatabaseFaults;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.maps.Stars.Star;
import org.gaiasel.db.internal.samples.IndexRow;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.Subsample;
import org.gaiasel.udf.internal.Bins;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.functions.FunctionCall;
import org.gaiasel.udf.internal.functions.FunctionParameter;
import org.gaiasel.udf.internal.functions.ListedFunction;
import org.gaiasel.udf.internal.samples.BinCounts;
import org.gaiasel.udf.internal.samples.BinEdges;
import org.gaiasel.udf.internal.samples.CountedSample;
import org.gaiasel.udf.internal.samples.Estimate;
import org.gaiasel.udf.internal.samples.SampleFootprint;
import org.gaiasel.udf.internal.samples.SampleGrid;
import org.gaiasel.udf.internal.samples.SampleIndex;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every tier must answer of a subsample: the values and NULLs of the Java code, and the same errors. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class SamplesContract {
    private static final BinEdges G = BinEdges.of("G", Bins.parse("17:23:0.6").edges());
    private static final BinEdges COLOUR = BinEdges.of("g_rp", new double[] {0.1, 0.3, 0.5, 0.8, 1});
    private static final M10Map MAP = TestMaps.rough(Model.CG23, 3);

    private final Map<String, CountedSample> samples = new HashMap<>();
    private Stars stars;
    private PartitionedStars partitioned;
    private Handle handle;

    /** Returns a new database with gaiasel installed on the tier under test. */
    abstract Database newDatabase();

    @BeforeAll
    void storeSamplesAndStars() {
        Database database = newDatabase();
        new MapStore(database.jdbi()).store(TestMaps.named("sky", MAP), false, false);
        handle = database.jdbi().open();
        stars = new Stars(MAP);
        stars.createTable(handle);
        partitioned = new PartitionedStars(handle);
        SampleFootprint stripes = SampleFootprint.between(
                LongStream.range(0, 60).map(i -> i * 3_333_331).toArray());
        store("plain", counted(new SampleGrid(2, false, G, null), SampleFootprint.WHOLE_SKY, Estimate.BETA));
        store("fine", counted(new SampleGrid(9, false, G, COLOUR), stripes, Estimate.hierarchical(12)));
        store(
                "cone",
                counted(
                        new SampleGrid(3, false, G, null),
                        SampleFootprint.ofCone(350, 60, 77.7),
                        Estimate.hierarchical(1)));
        store("galactic", counted(new SampleGrid(3, true, G, COLOUR), stripes, Estimate.BETA));
    }

    @AfterAll
    void disconnect() {
        if (handle != null) {
            handle.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "fine", "cone", "galactic"})
    void everyListedFunctionIsTheSameInSqlAndJavaAndLeavesPlansSmall(String name) {
        SampleGrid grid = samples.get(name).grid();
        Subsample sample = samples.get(name).indexed(name);
        SelectionFunction map = SelectionFunction.of(MAP);
        List<ListedFunction> functions = Stream.of(ListedFunction.values())
                .filter(f ->
                        f.takesSample() && f.parameters().contains(FunctionParameter.COLOUR) == (grid.colour() != null))
                .filter(f -> !(grid.isGalactic() && f.parameters().contains(FunctionParameter.SOURCE_ID)))
                .toList();
        assertThat(functions).hasSizeGreaterThan(2);

        for (ListedFunction function : functions) {
            String call = function.parameters().stream()
                    .skip(1)
                    .map(p -> Map.of("dec", "de", "colour", "s", "source_id", "id")
                            .getOrDefault(p.label(), p.label()))
                    .collect(joining(", ", "gaiasel." + function.sqlName() + "('" + name + "', ", ")"));
            partitioned.assertPlansStaySmall(call);
            List<Double> found = handle.select("SELECT " + call + " FROM stars ORDER BY n")
                    .mapTo(Double.class)
                    .list();
            assertThat(found).contains((Double) null);
            assertThat(found.stream().filter(value -> value != null).count()).isGreaterThan(500);
            for (int i = 0; i < found.size(); i++) {
                Star star = stars.all.get(i);
                Double java =
                        (Double) function.apply(new FunctionCall(map, Model.CG23, sample, arguments(function, star)));
                Double sql = found.get(i);
                boolean agrees = java == null ? sql == null : (sql != null && Math.abs(java - sql) <= 5e-10);
                if (!agrees) {
                    fail("%s gives %s, and Java %s, for %s", call, sql, java, star);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "fine", "cone", "galactic"})
    void arraysInJavaGiveWhatSingleCallsDo(String name) {
        Subsample sample = samples.get(name).indexed(name);
        SelectionFunction map = SelectionFunction.of(MAP);
        double[] ra = stars.all.stream().mapToDouble(Star::ra).toArray();
        double[] dec = stars.all.stream().mapToDouble(Star::dec).toArray();
        double[] g = stars.all.stream().mapToDouble(Star::g).toArray();
        double[] found = new double[g.length];
        boolean hasColour = sample.colour().isPresent();

        if (hasColour) {
            map.sampleCompleteness(
                    sample, ra, dec, g, stars.all.stream().mapToDouble(Star::s).toArray(), found);
        } else {
            map.sampleCompleteness(sample, ra, dec, g, found);
        }

        assertThat(found)
                .isEqualTo(stars.all.stream()
                        .mapToDouble(s -> hasColour
                                ? map.sampleCompleteness(sample, s.ra(), s.dec(), s.g(), s.s())
                                : map.sampleCompleteness(sample, s.ra(), s.dec(), s.g()))
                        .toArray());
    }

    @Test
    void aNameMayComeFromAColumnAndWorkersGiveTheSameSum() {
        String sum = "SELECT sum(gaiasel.sample_fraction(%s, ra, de, g))::real FROM stars WHERE n %% 2 = %s";
        String expected = one(sum.formatted("'cone'", "1"), handle);
        try (Handle other = handle.getJdbi().open()) {
            Statements.run(other, ReplacementContract.ONLY_WORKERS + "; SET default_transaction_read_only = on");
            assertThat(one(sum.formatted("(ARRAY['plain', 'cone'])[1 + n % 2]", "1"), other))
                    .isEqualTo(expected);
        }
    }

    @Test
    void aPlanHoldsNoArrayOfTheSample() {
        assertThat(String.join(
                        "",
                        handle.select("EXPLAIN VERBOSE SELECT gaiasel.sample_fraction('fine', ra, de, g, s) FROM stars")
                                .mapTo(String.class)
                                .list()))
                .hasSizeLessThan(1000);
    }

    @Test
    void aStatementSeesTheSampleOfItsSnapshot() {
        String call = "SELECT sum(gaiasel.sample_fraction('changing', ra, de, g))::real FROM stars WHERE n < 300";
        store("changing", samples.get("plain"));
        try (Handle reader = handle.getJdbi().open()) {
            reader.begin().execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
            String before = one(call, reader);
            store("changing", samples.get("cone"));
            assertThat(one(call, reader)).isEqualTo(before);
            reader.commit();

            reader.begin();
            assertThat(one(call, reader))
                    .isEqualTo(one(call.replace("changing", "cone"), handle))
                    .isNotEqualTo(before);
            store("changing", samples.get("plain"));
            assertThat(one(call, reader)).isEqualTo(before);
            reader.commit();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sample_fraction('galactic', 1, 91, 20, 1)      | 22003 | declination 91 is beyond 90 degrees; are ra and dec swapped?
            sample_fraction_error('cone', 1, 91, NULL)     | 22003 | declination 91 is beyond 90 degrees; are ra and dec swapped?
            sample_completeness_by_id('plain', -1, 20)     | 22003 | source_id -1 is outside 0 to 6917529027641081855, the range of Gaia's ids
            sample_completeness_by_id('galactic', 1, 20, 1) | 22023 | the sample galactic is in Galactic cells, which a source_id does not give; use ra and dec
            sample_fraction('fine', 1, 1, 20)              | 22023 | the sample fine is counted by colour; give g_rp after G
            sample_fraction('plain', 1, 1, 20, 1)          | 22023 | the sample plain is not counted by colour; leave that argument out
            sample_fraction('nope', 1, 1, 20)              | 42704 | there is no sample named nope; the samples are:
            """)
    void aMistakeIsAnErrorThatNamesIt(String call, String state, String message) {
        SQLException error = DatabaseFaults.find(catchThrowable(() -> Statements.run(handle, "SELECT gaiasel." + call)))
                .orElseThrow();

        assertThat(error.getSQLState()).isEqualTo(state);
        assertThat(DatabaseFaults.describe(error)).startsWith(message);
    }

    @Test
    void aMissingArgumentGivesNull() {
        assertThat(one("""
                        SELECT num_nonnulls(gaiasel.sample_fraction(NULL, 1, 1, 20), gaiasel.sample_fraction('cone', NULL, 60, 20),
                            gaiasel.sample_fraction('galactic', 1, NULL, 20, 0.4), gaiasel.sample_fraction('fine', 1, 1, 20, NULL),
                            gaiasel.sample_fraction_error('cone', 1, 60, NULL), gaiasel.sample_completeness_by_id('cone', NULL, 20),
                            gaiasel.uniform(NULL, 1), gaiasel.uniform(1, NULL))""", handle)).isEqualTo("0");
    }

    private static String one(String query, Handle handle) {
        return handle.select(query).mapTo(String.class).one();
    }

    private static List<Object> arguments(ListedFunction function, Star star) {
        Map<String, Object> values = Map.of(
                "sample",
                "",
                "ra",
                star.ra(),
                "dec",
                star.dec(),
                "g",
                star.g(),
                "colour",
                star.s(),
                "source_id",
                star.id());
        return function.parameters().stream().map(p -> values.get(p.label())).toList();
    }

    /** Random counts, with gaps on every axis, in up to 3,000 cells. */
    private static CountedSample counted(SampleGrid grid, SampleFootprint footprint, Estimate estimate) {
        SplittableRandom random = new SplittableRandom(grid.order());
        BinCounts.Collector counts = new BinCounts.Collector(grid, 0);
        random.longs(3000, 0, Healpix.cellCount(grid.order()) * 9 / 10)
                .distinct()
                .forEach(cell -> IntStream.range(0, G.count() * grid.colours())
                        .filter(bin -> random.nextInt(3) > 0)
                        .forEach(bin -> {
                            int n = 1 + random.nextInt(random.nextInt(100) == 0 ? 20_000_000 : 20);
                            counts.add(cell, bin / grid.colours(), bin % grid.colours(), n, random.nextInt(n + 1));
                        }));
        return new CountedSample(counts.finish(), footprint, estimate);
    }

    /** Records only what the functions read. */
    private void store(String name, CountedSample sample) {
        samples.put(name, sample);
        SampleGrid grid = sample.grid();
        IndexRow row = new IndexRow(
                grid,
                sample.estimate(),
                sample.footprint(),
                SampleIndex.of(sample.counts(), sample.estimate()).orElseThrow());
        handle.useTransaction(same -> SampleFunctions.change(same, () -> {
            same.execute("DELETE FROM gaiasel.samples WHERE name = ?", name);
            same.execute(
                    "INSERT INTO gaiasel.samples VALUES (?, 't', 'c', ?, '{}', ?, ?::float8[], 0, 0, true, now(), ?)",
                    name,
                    grid.order(),
                    grid.colour() == null ? null : "g_rp",
                    grid.colour() == null ? null : "{}",
                    grid.frame());
            row.assign(same, name);
        }));
    }
}
