package org.gaiasel.db.internal.maps;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.DatabaseFaults;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.maps.Stars.Star;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.functions.FunctionCall;
import org.gaiasel.udf.internal.functions.FunctionParameter;
import org.gaiasel.udf.internal.functions.ListedFunction;
import org.gaiasel.udf.internal.functions.ValueType;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every tier must answer: the values, NULLs and errors of the Java code, whose own tests tie it to the exact formula. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class FunctionsContract {
    private final Map<String, M10Map> maps = new HashMap<>();
    private Stars stars;
    private PartitionedStars partitioned;
    Handle handle;

    /** Returns a new database with gaiasel installed on the tier under test. */
    abstract Database newDatabase();

    @BeforeAll
    void loadMapsAndStars() {
        Database database = newDatabase();
        maps.put("order7", TestMaps.rough(Model.CG23, 7));
        maps.put("steep", TestMaps.rough(TestMaps.STEEP, 3));
        maps.put("narrow", TestMaps.rough(TestMaps.NARROW, 3));
        maps.put("ragged", TestMaps.ragged());
        for (String name : List.of("order7", "steep", "narrow", "ragged")) {
            new MapStore(database.jdbi()).store(TestMaps.named(name, maps.get(name)), false, false);
        }
        handle = database.jdbi().open();
        stars = new Stars(maps.get("ragged"));
        stars.createTable(handle);
        partitioned = new PartitionedStars(handle);
    }

    @AfterAll
    void disconnect() {
        if (handle != null) {
            handle.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "order7", "steep", "narrow", "ragged"})
    void everyFunctionAgreesWithJavaOverTheWholeSphere(String name) {
        SelectionFunction java = SelectionFunction.of(map(name));
        String end = lastArgument(name);

        assertLookupsAgreeWithJava(name);
        assertAgree(
                "gaiasel.completeness_galactic(ra, de, g" + end,
                s -> java.completenessGalactic(s.ra(), s.dec(), s.g()));
        assertAgree("gaiasel.m10_by_id(id" + end, s -> java.m10ById(s.id()));
        assertAgree("gaiasel.limiting_magnitude(ra, de, s" + end, s -> java.limitingMagnitude(s.ra(), s.dec(), s.s()));
        assertAgree(
                "gaiasel.is_calibrated(ra, de" + end + "::integer",
                s -> Double.isNaN(java.m10(s.ra(), s.dec())) ? Double.NaN : java.isCalibrated(s.ra(), s.dec()) ? 1 : 0);
        assertAgree("gaiasel.completeness_error(ra, de, g" + end, s -> java.completenessError(s.ra(), s.dec(), s.g()));
        assertAgree(
                "gaiasel.mean_completeness(ra, de, g, g + abs(s)" + end,
                s -> java.meanCompleteness(s.ra(), s.dec(), s.g(), s.g() + Math.abs(s.s())));
    }

    /** These are the functions that {@code install --inline} changes. */
    void assertLookupsAgreeWithJava(String name) {
        M10Map map = map(name);
        SelectionFunction java = SelectionFunction.of(map);
        String end = lastArgument(name);

        assertAgree("gaiasel.completeness(ra, de, g" + end, s -> java.completeness(s.ra(), s.dec(), s.g()));
        assertAgree("gaiasel.completeness_by_id(id, g" + end, s -> java.completenessById(s.id(), s.g()));
        assertAgree("gaiasel.completeness_from_m10(g, m" + end, s -> map.model().completeness(s.g(), s.m10()));
        assertAgree("gaiasel.m10(ra, de" + end, s -> java.m10(s.ra(), s.dec()));
    }

    private M10Map map(String name) {
        return maps.get(name.isEmpty() ? "order7" : name);
    }

    private static String lastArgument(String map) {
        return map.isEmpty() ? ")" : ", '" + map + "')";
    }

    /** Radii and bins need values of their own, and samples have {@code SamplesContract}. */
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.MATCH_NONE,
            names = {"SAMPLE_.*", "REGION_COMPLETENESS"})
    void everyListedFunctionIsTheSameInSqlAndJava(ListedFunction function) {
        M10Map map = maps.get("ragged");
        SelectionFunction java = SelectionFunction.of(map);
        List<Argument> arguments =
                function.parameters().stream().map(FunctionsContract::argument).toList();
        String call = "gaiasel.%s(%s%s)%s"
                .formatted(
                        function.sqlName(),
                        arguments.stream().map(Argument::sql).collect(joining(", ")),
                        function.takesMap() ? ", 'ragged'" : "",
                        function.result().type() == ValueType.BOOLEAN ? "::integer" : "");
        assertAgree(call, 7, star -> {
            List<Object> values =
                    arguments.stream().map(a -> a.java().apply(star)).toList();
            Object result = function.apply(new FunctionCall(java, map.model(), null, values));
            return result instanceof Boolean is ? (is ? 1 : 0) : result == null ? Double.NaN : (Double) result;
        });
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "SAMPLE_.*")
    void everyListedFunctionLeavesPlansSmall(ListedFunction function) {
        String arguments = function.parameters().stream()
                .map(parameter -> parameter == FunctionParameter.RADIUS
                        ? "0"
                        : argument(parameter).sql())
                .collect(joining(", "));
        for (String end : function.takesMap() ? List.of(")", ", 'ragged')") : List.of(")")) {
            String cast = function.result().type() == ValueType.BOOLEAN ? "::integer" : "";
            partitioned.assertPlansStaySmall("gaiasel." + function.sqlName() + "(" + arguments + end + cast);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 20})
    void cellsLeavePlansSmall(int order) {
        partitioned.assertPlansStaySmall("gaiasel.healpix_index(" + order + ", ra, de)");
    }

    @Test
    void bothEndsOfTheCalibratedRangeAreCalibrated() {
        double[] m10s = {Math.nextDown(19.11), 19.11, 21.23, Math.nextUp(21.23)};
        assertThat(handle.select("SELECT gaiasel_internal.is_calibrated(gaiasel_internal.cg23(), unnest(?))", m10s)
                        .mapTo(Boolean.class)
                        .list())
                .containsExactly(false, true, true, false);
    }

    private record Argument(String sql, Function<Star, Object> java) {}

    private static Argument argument(FunctionParameter parameter) {
        return switch (parameter) {
            case RA, L -> new Argument("ra", Star::ra);
            case DEC, B -> new Argument("de", Star::dec);
            case G, G_MIN -> new Argument("g", Star::g);
            case G_MAX -> new Argument("g + abs(s)", star -> star.g() + Math.abs(star.s()));
            case M10 -> new Argument("m", Star::m10);
            case S -> new Argument("s", Star::s);
            case SOURCE_ID, KEY -> new Argument("id", Star::id);
            case SEED -> new Argument("-3 - id", star -> -3 - star.id());
            case RADIUS, COLOUR, SAMPLE -> throw new IllegalArgumentException(parameter.label());
        };
    }

    /** The magnitudes serve as random numbers, and give radii from a thousandth of a degree to ten, and odd ones. */
    @ParameterizedTest
    @ValueSource(strings = {"order7", "steep", "ragged"})
    void conesAgreeWithJava(String name) {
        SelectionFunction java = SelectionFunction.of(maps.get(name));
        String radius = "CASE WHEN m BETWEEN 9 AND 23 THEN 10 ^ ((m - 19) / 3.5) ELSE abs(m) END";
        String call = "gaiasel.region_completeness(ra, de, %s, g, '%s')".formatted(radius, name);
        assertAgree(
                call,
                37,
                s -> java.regionCompleteness(
                        s.ra(),
                        s.dec(),
                        s.m10() >= 9 && s.m10() <= 23 ? Math.pow(10, (s.m10() - 19) / 3.5) : Math.abs(s.m10()),
                        s.g()));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7, 12, 13, 17, 29})
    void cellsAreExactlyThoseOfJava(int order) {
        List<Long> expected = stars.all.stream()
                .map(s -> Double.isFinite(s.ra()) && Double.isFinite(s.dec())
                        ? Healpix.cell(order, s.ra(), s.dec())
                        : null)
                .toList();
        List<Long> found = handle.select("SELECT gaiasel.healpix_index(?, ra, de) FROM stars ORDER BY n", order)
                .mapTo(Long.class)
                .list();
        for (int i = 0; i < expected.size(); i++) {
            assertThat(found.get(i)).as("%s", stars.all.get(i)).isEqualTo(expected.get(i));
        }
    }

    @Test
    void aMapsNameMayComeFromAColumn() {
        String call = "gaiasel.completeness(ra, de, g, (ARRAY['steep', 'ragged'])[1 + (id & 1)])";
        List<SelectionFunction> java =
                List.of(SelectionFunction.of(maps.get("steep")), SelectionFunction.of(maps.get("ragged")));
        assertAgree(call, s -> java.get((int) (s.id() & 1)).completeness(s.ra(), s.dec(), s.g()));
    }

    @Test
    void aVolatileArgumentIsComputedOnce() {
        handle.execute("CREATE SEQUENCE calls");
        handle.execute(
                "SELECT gaiasel.completeness(nextval('calls'), 10, 20), gaiasel.completeness_by_id(nextval('calls'), 20)");
        assertThat(handle.select("SELECT currval('calls')").mapTo(int.class).one())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "completeness(NULL, 1, 20)",
                "completeness(1, NULL, 20)",
                "completeness(1, 1, NULL)",
                "completeness(1, 1, 20, NULL)",
                "completeness('NaN', 200, 20)",
                "completeness_by_id(NULL, 20)",
                "completeness_by_id(1, NULL)",
                "completeness_galactic(NULL, 1, 20)",
                "completeness_from_m10(NULL, 20)",
                "completeness_from_m10(20, NULL)",
                "m10(NULL, NULL)",
                "m10_by_id(NULL)",
                "limiting_magnitude(1, 1, NULL)",
                "is_calibrated(NULL, 1)",
                "completeness_error(1, 1, 21)",
                "completeness_error(1, NULL, 21, 'ragged')",
                "mean_completeness(1, 1, NULL, 20)",
                "mean_completeness(1, 1, 20, '-Infinity')",
                "region_completeness(1, 1, NULL, 20)",
                "region_completeness(1, 1, '-Infinity', 20)",
                "region_completeness(NULL, 1, 1, 20)",
                "sample_completeness(NULL, 1, 1, 20)",
                "healpix_index(NULL, 1, 1)",
                "healpix_index(7, 1, NULL)"
            })
    void aMissingArgumentGivesNull(String call) {
        assertThat(handle.select("SELECT gaiasel." + call + " IS NULL")
                        .mapTo(boolean.class)
                        .one())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            completeness(-90, 200, 20)                 | 22003 | declination 200 is beyond 90 degrees; are ra and dec swapped?
            completeness(1, -90.001, 20, 'ragged')     | 22003 | declination -90.001 is beyond 90 degrees; are ra and dec swapped?
            completeness(1, 91, 'NaN')                 | 22003 | declination 91 is beyond 90 degrees; are ra and dec swapped?
            m10(1, 91)                                 | 22003 | declination 91 is beyond 90 degrees; are ra and dec swapped?
            healpix_index(7, 1, 91)                    | 22003 | declination 91 is beyond 90 degrees; are ra and dec swapped?
            completeness_galactic(1, 91, 20)           | 22003 | Galactic latitude 91 is beyond 90 degrees; are l and b swapped?
            completeness_error(1, 91, NULL)            | 22003 | declination 91 is beyond 90 degrees; are ra and dec swapped?
            region_completeness(1, 91, 1, NULL)        | 22003 | declination 91 is beyond 90 degrees; are ra and dec swapped?
            region_completeness(1, 1, -0.5, 20)        | 22003 | the radius -0.5 is negative
            mean_completeness(1, 1, 21.5, 20.5)        | 22003 | g_min 21.5 is above g_max 20.5; are they swapped?
            sample_completeness('nope', 1, 1, 20)      | 42704 | there is no sample named nope; define one with: gaiasel sample define
            healpix_index(30, 1, 1)                    | 22003 | HEALPix order 30 is outside 0 to 29
            healpix_index(-1, 1, 1)                    | 22003 | HEALPix order -1 is outside 0 to 29
            completeness_by_id(-1, 20)                 | 22003 | source_id -1 is outside 0 to 6917529027641081855, the range of Gaia's ids
            m10_by_id(6917529027641081856, 'ragged')   | 22003 | source_id 6917529027641081856 is outside 0 to 6917529027641081855, the range of Gaia's ids
            is_calibrated(1, 1, 'nope')                | 42704 | there is no map named nope; the maps are: narrow, order7, ragged, steep
            """)
    void anImpossibleArgumentIsAnErrorThatNamesIt(String call, String state, String message) {
        SQLException error = DatabaseFaults.find(catchThrowable(() -> Statements.run(handle, "SELECT gaiasel." + call)))
                .orElseThrow();
        assertThat(error.getSQLState()).isEqualTo(state);
        assertThat(DatabaseFaults.describe(error)).isEqualTo(message);
    }

    @Test
    void operatorsOnTheSearchPathCannotReachTheFunctions() {
        String sum = """
                SELECT pg_catalog.concat_ws(' ', sum(gaiasel.completeness(ra, de, g)), sum(gaiasel.completeness_by_id(id, g)),
                    sum(gaiasel.completeness(ra, de, g, 'ragged')), sum(gaiasel.completeness_galactic(ra, de, g)),
                    sum(gaiasel.limiting_magnitude(ra, de, s)), count(gaiasel.is_calibrated(ra, de)),
                    sum(gaiasel.completeness_error(ra, de, g, 'ragged')), sum(gaiasel.mean_completeness(ra, de, 20, 21)),
                    gaiasel.region_completeness(45, 0, 0.01, 21))
                FROM public.stars""";
        String before = handle.select(sum).mapTo(String.class).one();
        try (Handle other = handle.getJdbi().open()) {
            Statements.run(other, "CREATE SCHEMA odd; CREATE FUNCTION odd.one(float8, float8) RETURNS float8 RETURN 1");
            Statements.run(other, "CREATE FUNCTION odd.no(float8, float8) RETURNS boolean RETURN false");
            for (String operator : List.of("+", "-", "*", "/", "<", ">", "=", "<=", ">=")) {
                String function = "+-*/".contains(operator) ? "odd.one" : "odd.no";
                Statements.run(
                        other,
                        "CREATE OPERATOR odd.%s (LEFTARG = float8, RIGHTARG = float8, FUNCTION = %s)"
                                .formatted(operator, function));
            }
            Statements.run(
                    other,
                    "CREATE FUNCTION odd.exp(float8) RETURNS float8 RETURN 1; SET search_path = odd, pg_catalog");
            assertThat(other.select(sum).mapTo(String.class).one()).isEqualTo(before);
        }
    }

    @Test
    void parallelWorkersInAReadOnlyTransactionGiveTheSameSum() {
        String sum =
                "SELECT sum(gaiasel.completeness(ra, de, g) + gaiasel.completeness_by_id(id, g, 'ragged')) FROM stars";
        double serial = handle.select(sum).mapTo(double.class).one();
        try (Handle other = handle.getJdbi().open()) {
            Statements.run(other, ReplacementContract.ONLY_WORKERS + "; SET default_transaction_read_only = on");
            assertThat(other.select("EXPLAIN (ANALYZE) " + sum)
                            .mapTo(String.class)
                            .list())
                    .anyMatch(line -> line.contains("Workers Launched: 2"));
            assertThat(other.select(sum).mapTo(double.class).one()).isCloseTo(serial, within(1e-8));
        }
    }

    /** Java's NaN must be NULL in SQL, and SQL must never give NaN. */
    private void assertAgree(String call, ToDoubleFunction<Star> java) {
        assertAgree(call, 1, java);
    }

    private void assertAgree(String call, int everyNth, ToDoubleFunction<Star> java) {
        List<Double> found = handle.select("SELECT " + call + " FROM stars WHERE (n - 1) % ? = 0 ORDER BY n", everyNth)
                .mapTo(Double.class)
                .list();
        assertThat(found).hasSize((stars.all.size() - 1) / everyNth + 1);
        for (int i = 0; i < found.size(); i++) {
            double expected = java.applyAsDouble(stars.all.get(i * everyNth));
            Double value = found.get(i);
            boolean agrees = value == null ? Double.isNaN(expected) : Math.abs(value - expected) <= 5e-10;
            if (!agrees) {
                fail("%s gives %s, and Java %s, for %s", call, value, expected, stars.all.get(i * everyNth));
            }
        }
    }
}
