package org.gaiasel.adql;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.testing.Effort;
import org.gaiasel.testing.Mutants;
import org.gaiasel.udf.GaiaselException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Queries that are large, or damaged. */
class LimitsTest {
    private static final String COUNT = "SELECT COUNT(*) FROM gaia_source WHERE ";

    @Test
    void aLongListOfIdsWorks() {
        String ids = repeat(50_000, ",", i -> Long.toString(4295806720123456790L + i));
        assertThat(Archive.answer(COUNT + "source_id IN (" + ids + ")")).isEqualTo("1");
    }

    @Test
    void longChainsWork() {
        assertThat(Archive.answer(COUNT + repeat(5_000, " OR ", i -> "transits = " + i)))
                .isEqualTo("3");
        assertThat(Archive.answer(COUNT + repeat(5_000, " AND ", i -> "(transits > -" + i + ")")))
                .isEqualTo("3");
        assertThat(Archive.answer("SELECT " + repeat(400, " + ", i -> "1"))).isEqualTo("400");
        assertThat(Archive.answer(repeat(200, " UNION ", i -> "SELECT 1"))).isEqualTo("1");
    }

    @Test
    void nestingIsAllowedUpToItsLimit() {
        assertThat(Archive.answer("SELECT " + "(".repeat(100) + "1" + ")".repeat(100)))
                .isEqualTo("1");
        assertThat(Archive.answer("SELECT " + "ABS(".repeat(100) + "1" + ")".repeat(100)))
                .isEqualTo("1");
        assertThat(Archive.answer("SELECT " + "((SELECT ".repeat(50) + "1" + "))".repeat(50)))
                .isEqualTo("1");
        assertThat(Archive.answer("SELECT * FROM (".repeat(100) + "SELECT 1" + ") q".repeat(100)))
                .isEqualTo("1");
    }

    @Test
    void whatIsOverALimitIsRefused() {
        assertRefused(
                "SELECT " + "(".repeat(5_000) + "1" + ")".repeat(5_000),
                "column 108: the query is nested more than 100");
        assertRefused(COUNT + "NOT ".repeat(5_000) + "has_rvs", "nested more than 100");
        assertRefused("SELECT " + "CASE WHEN TRUE THEN ".repeat(5_000), "nested more than 100");
        assertRefused("SELECT " + repeat(5_000, "+", i -> "1"), "more than 500 operations");
        assertRefused(repeat(5_000, " UNION ", i -> "SELECT 1"), "more than 500 operations");
        assertRefused(COUNT + "ra IN (" + "1,".repeat(200_000) + "1)", "upload long lists as tables");
        assertRefused("SELECT 1" + " ".repeat(2_000_000), "the limit is 2000000");
        assertRefused("SELECT " + repeat(200, ",", i -> "*") + " FROM gaia_source", "at most 1600 columns");
    }

    @Test
    void aLimitSetBeyondTheStackStillGivesAnAdqlError() {
        String deep = "SELECT " + "ABS(".repeat(30_000) + "1" + ")".repeat(30_000);
        assertThatThrownBy(() -> Adql.translate(deep, Archive.TABLES, new QueryLimits(1_000_000, 1_000_000)))
                .isInstanceOf(AdqlException.class);
    }

    @Test
    void aShortQueryCannotGrowWithoutBound() {
        String cone = "(SELECT MAX(ra) FROM gaia_source WHERE DISTANCE(ra, dec, 1, 2) < ";
        assertRefused("SELECT " + cone.repeat(40) + "1" + ")".repeat(40), "too complex");
        assertRefused("SELECT " + "CENTROID(CIRCLE(".repeat(45) + "POINT(1, 2)" + ", 1))".repeat(45), "too complex");
    }

    /** PostgreSQL would write out the 4^13 copies, in tens of gigabytes, so these are only translated. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT x || x || x || x AS x FROM (%s) AS t",
                "SELECT (SELECT x || x || x || x) AS x FROM (%s) AS t",
                "SELECT x || x || x || x AS x FROM (SELECT 'a' AS x UNION ALL %s) AS t",
                "SELECT x || x || x || x AS x FROM (%s) AS t NATURAL FULL JOIN (SELECT 'a' AS x) AS u"
            })
    void norCanItGrowThroughTheColumnsOfSubqueries(String level) {
        List<String> queries =
                Stream.iterate("SELECT 'ab' AS x", level::formatted).limit(14).toList();

        assertThat(Archive.answer("SELECT MAX(x) FROM (" + queries.get(2) + ") AS q"))
                .isEqualTo("ab".repeat(16));
        assertRefused(queries.get(13), "too complex");
    }

    /** Whatever the translator lets through, PostgreSQL may refuse only for its values. */
    @Test
    void damagedQueriesGiveAResultOrOurOwnError() {
        List<List<String>> queries = Stream.of("language", "differences", "esa", "geometry", "columns")
                .flatMap(name -> Sql.file(Cases.class, name + ".cases").lines())
                .filter(line -> line.contains(" =>"))
                .map(line -> List.of(line.substring(0, line.indexOf(" =>")).split(" |(?=[(),])|(?<=[(),])", -1)))
                .toList();
        List<String> words = queries.stream().flatMap(List::stream).toList();
        Random random = Effort.random();
        List<String> wrong = new ArrayList<>();
        int answered = 0;
        for (int i = 0; i < Effort.of(5_000, 20_000); i++) {
            List<String> query = new ArrayList<>(queries.get(random.nextInt(queries.size())));
            for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
                query.set(
                        random.nextInt(query.size()),
                        random.nextInt(5) == 0 ? "" : words.get(random.nextInt(words.size())));
            }
            String adql = String.join(" ", query);
            try {
                Archive.answer(adql);
                answered++;
            } catch (AdqlException e) {
                assertThat(e.getMessage()).startsWith("line ");
            } catch (GaiaselException e) {
                if (!e.getMessage().matches("(?s)(2[12]...|42704) .*")) {
                    wrong.add(adql + " -> " + e.getMessage());
                }
            }
        }
        assertThat(wrong).isEmpty();
        assertThat(answered).isGreaterThan(200);
    }

    @Test
    void damagedCharactersGiveSqlOrOurOwnError() {
        String good =
                "SELECT TOP 5 'it''s' || \"ra\" AS x, 1.5e-3 -- c\nFROM gaiadr3.gaia_source WHERE 1 = CONTAINS(POINT(ra, dec), REGION('CIRCLE ICRS 1 2 3'))"
                        + " AND IF_THEN_ELSE('dec < 1', IN_UNIT(ra, 'mas'), 2) > 0";
        assertThat(new Mutants().feed(good, Archive::translate)).hasOnlyElementsOfType(AdqlException.class);
    }

    private static void assertRefused(String adql, String message) {
        assertThatThrownBy(() -> Archive.translate(adql))
                .isInstanceOf(AdqlException.class)
                .hasMessageContaining(message);
    }

    private static String repeat(int times, String separator, IntFunction<String> part) {
        return IntStream.range(0, times).mapToObj(part).collect(joining(separator));
    }
}
