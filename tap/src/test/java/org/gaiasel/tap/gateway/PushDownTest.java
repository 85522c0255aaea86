package org.gaiasel.tap.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.gaiasel.testing.Vollt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the archive is asked, and how few rows travel. */
class PushDownTest extends BeforeEsa {
    private static final String LANGUAGE = "<language><name>ADQL</name>%s</language>";
    private static final String SHAPES =
            "<languageFeatures><feature><form>CONTAINS</form></feature></languageFeatures>";
    private static final String MATCH = "1 = CONTAINS(POINT('ICRS', g.ra, g.dec), CIRCLE('ICRS', u.ra, u.dec, 0.001))";

    @Test
    void aConeAndItsCutsGoToTheArchiveWithOnlyTheColumnsThatAreNeeded() throws IOException {
        Reply reply = gateway.ask(
                "SELECT " + S + STARS + " WHERE " + CONE + " AND parallax - 1 + 2e-1 > -.5 AND " + S + " > 0.5");

        assertThat(reply.plan()).isEqualTo("split");
        assertThat(reply.infos("gaiasel_archive")).containsExactly(esa.tapUrl());
        assertThat(reply.sent())
                .isEqualTo(esa.queries)
                .containsExactly(
                        "SELECT t1.ra AS c1, t1.dec AS c2, t1.phot_g_mean_mag AS c3 FROM gaiadr3.gaia_source AS t1"
                                + " WHERE 1 = CONTAINS(POINT('ICRS', t1.ra, t1.dec), CIRCLE('ICRS', 45, 0, 0.3))"
                                + " AND ((t1.parallax - 1) + 2.0E-1) > (-0.5)");
        assertThat(esa.rowsSent)
                .hasValue(
                        stars(star -> isWithin(star, 45, 0, 0.3) && star.parallax() != null && star.parallax() > 0.3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"RAND() AS a, RAND() AS b", "TOP 50 RAND() AS a, RAND() AS b", "RAND() + 0 AS a, RAND() AS b"})
    void eachRandomColumnHasValuesOfItsOwnAndCanBeTheSortKey(String list) throws IOException {
        List<List<Object>> rows =
                gateway.ask("SELECT " + list + ", " + S + STARS + " ORDER BY b").rows();

        assertThat(rows).hasSizeGreaterThan(49).allMatch(row -> !row.get(0).equals(row.get(1)));
        assertThat(rows.stream().map(row -> (Double) row.get(1)).toList()).isSorted();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT gaiasel_m10(g.ra, g.dec) FROM TAP_UPLOAD.t1 AS u JOIN gaiadr3.gaia_source AS g ON {match}",
                "SELECT g.ra FROM mine.targets AS u LEFT JOIN gaiadr3.gaia_source AS g ON {match}",
                "SELECT g.ra FROM gaiadr3.gaia_source AS g RIGHT JOIN mine.targets AS u ON g.source_id = u.designation",
                "SELECT g.ra FROM gaiadr3.gaia_source AS g LEFT JOIN mine.targets AS u ON {match} WHERE u.mag > 0",
                "SELECT g.m FROM mine.targets AS u LEFT JOIN (SELECT ra, dec, gaiasel_m10(ra, dec) AS m FROM gaiadr3.gaia_source) AS g ON {match}",
                "WITH g AS (SELECT *, gaiasel_m10(ra, dec) AS m FROM gaiadr3.gaia_source) SELECT m FROM g JOIN mine.targets AS u ON {match}",
                "SELECT g.ra FROM gaiadr3.gaia_source AS g LEFT JOIN gaiasel.m10_hpx7 ON hpx = g.source_id / 35184372088832 JOIN mine.targets AS u ON {match}",
                "SELECT ra FROM gaiadr3.gaia_source WHERE source_id IN (SELECT source_id FROM mine.targets)",
                "SELECT ra FROM gaiadr3.gaia_source AS g WHERE EXISTS (SELECT * FROM mine.targets AS u WHERE {match})",
                "SELECT ra FROM mine.targets WHERE source_id NOT IN (SELECT source_id FROM gaiadr3.gaia_source)",
                "SELECT ra FROM mine.targets AS u WHERE NOT EXISTS (SELECT * FROM gaiadr3.gaia_source AS g WHERE {match})",
                "SELECT (SELECT COUNT(*) FROM gaiadr3.gaia_source AS g WHERE {match}) FROM mine.targets AS u",
                "SELECT ra FROM gaiadr3.gaia_source WHERE DISTANCE(ra, dec, (SELECT MIN(ra) FROM mine.targets), -30) < 0.1",
                "SELECT ra FROM gaiadr3.gaia_source WHERE (DISTANCE(ra, dec, 45, 0) < 0.1 AND gaiasel_m10(ra, dec) > 20) OR source_id = 7",
                "SELECT m FROM (SELECT ra, dec, gaiasel_m10(ra, dec) AS m FROM gaiadr3.gaia_source UNION SELECT ra, dec, ra FROM gaiadr3.gaia_source) AS x WHERE DISTANCE(ra, dec, 45, 0) < 0.1",
                "SELECT TOP 5 gaiasel_m10(ra, dec) FROM gaiadr3.gaia_source ORDER BY parallax * 2",
                "SELECT DISTINCT gaiasel_completeness(1, 2, transits) FROM gaiadr3.gaia_source",
                "SELECT gaiasel_m10(AVG(ra), AVG(dec)) FROM gaiadr3.gaia_source GROUP BY transits / 10",
                "SELECT SUM(1 / GREATEST(gaiasel_completeness_by_id(source_id, phot_g_mean_mag), 0.1)) FROM gaiadr3.gaia_source GROUP BY kind",
                "SELECT g.ra FROM mine.targets AS u JOIN gaiadr3.gaia_source AS g ON DISTANCE(g.ra, g.dec, u.ra, u.dec) < CAST(u.mag / 9000 AS DOUBLE PRECISION)",
                "SELECT g.ra FROM mine.targets AS u JOIN gaiadr3.gaia_source AS g ON g.ra BETWEEN u.ra - 0.001 AND u.ra + 0.001 AND g.dec BETWEEN u.dec - 0.001 AND u.dec + 0.001 WHERE g.dec BETWEEN -60 AND 60",
                "SELECT ra FROM gaiadr3.gaia_source AS g WHERE EXISTS (SELECT * FROM mine.targets AS u WHERE {match} AND gaiasel_m10(g.ra, g.dec) > u.mag)",
                "SELECT ra FROM gaiadr3.gaia_source AS g WHERE source_id IN (SELECT u.source_id FROM mine.targets AS u WHERE u.mag > g.phot_g_mean_mag)",
                "SELECT ra FROM mine.targets AS u WHERE source_id IN (SELECT g.source_id FROM gaiadr3.gaia_source AS g WHERE u.mag > g.phot_g_mean_mag)",
                "SELECT ra FROM gaiadr3.gaia_source WHERE source_id IN (SELECT source_id FROM mine.targets) OR source_id = 7",
                "SELECT g.m FROM mine.targets AS u LEFT JOIN (SELECT ra, dec, COALESCE(gaiasel_m10(ra, dec), 0) AS m FROM gaiadr3.gaia_source) AS g ON {match}",
                "SELECT g.m FROM mine.targets AS u JOIN (SELECT DISTINCT ra, dec, gaiasel_m10(ra, dec) AS m FROM gaiadr3.gaia_source) AS g ON {match}",
            })
    void noneOfTheseDownloadsTheTable(String adql) throws IOException {
        assertThat(gateway.ask(adql.replace("{match}", MATCH)).rows()).isNotEmpty();
        assertThat(esa.rowsSent.get()).isBetween(1L, 50L);
    }

    @Test
    void topWithOnlyOurConditionAsksForMoreRowsOnlyIfItMust() throws IOException {
        assertThat(gateway.ask("SELECT TOP 100 source_id" + STARS + " WHERE " + S + " > 0.9")
                        .rows())
                .hasSize(100);
        assertThat(esa.rowsSent).hasValue(1000);

        long last = Sky.ALL.stream()
                .mapToLong(Sky.Star::id)
                .filter(id -> (id >> 51) % 11 != 5)
                .max()
                .orElseThrow();
        Reply rare = gateway.ask(
                "SELECT TOP 1 source_id" + STARS + " WHERE source_id + FLOOR(0 * gaiasel_m10_by_id(source_id)) >= "
                        + last / 1_000_000 + "000000 ORDER BY source_id");
        assertThat(rare.value()).isEqualTo(last);
        assertThat(rare.sent()).hasSize(2);
    }

    @Test
    void maxrecLimitsWhatIsFetched() throws IOException {
        Reply split = gateway.ask("SELECT " + S + STARS, "MAXREC=7");
        Reply forwarded = gateway.ask("SELECT ra" + STARS, "MAXREC=7");

        assertThat(List.of(split.rows().size(), forwarded.rows().size())).containsOnly(7);
        assertThat(split.isOverflow() && forwarded.isOverflow()).isTrue();
        assertThat(esa.rowsSent).hasValue(16);
        assertThat(gateway.ask("SELECT TOP 7 ra" + STARS, "MAXREC=7").isOverflow())
                .isFalse();
        assertThat(gateway.ask("SELECT ra, " + S + STARS, "MAXREC=0").columns()).hasSize(2);
    }

    @Test
    void aCrossmatchHasTheArchivesColumnsInTheCircleOnlyAtEsa() throws IOException {
        String adql = "SELECT g.ra FROM mine.targets AS u JOIN gaiadr3.gaia_source AS g ON " + MATCH;

        assertThat(gateway.ask(adql).sent().get(0)).contains("CIRCLE('ICRS', t2.ra, t2.dec, 0.001)");
        declaring(
                LANGUAGE.formatted(SHAPES) + "<uploadMethod/>",
                other -> assertThat(other.ask(adql).sent().get(0)).contains("POINT('ICRS', t2.ra, t2.dec)"));
    }

    @Test
    void aShapeThatNamesNoFrameIsSentInThatOfTheOther() throws IOException {
        Reply reply = gateway.ask("SELECT " + S + STARS
                + " WHERE 1 = CONTAINS(POINT(ra, dec), POLYGON('GALACTIC', 44, 0, 45, 0, 45, 1))");

        assertThat(reply.sent().get(0))
                .contains("POINT('GALACTIC', t1.ra, t1.dec)")
                .doesNotContain("ICRS");
    }

    @Test
    void aQueryWithNothingOfOursGoesUnchangedEvenIfWeCannotParseIt() throws IOException {
        String adql = "select count(*) -- all of them\nfrom gaiadr3.gaia_source SAMPLE 100%";
        Reply reply = gateway.ask(adql);

        assertThat(reply.plan()).isEqualTo("forward");
        assertThat(esa.queries).containsExactly(adql);
        assertThat(reply.value()).isEqualTo((long) Sky.STARS);
        assertThat(gateway.ask("SELECT " + S + STARS + " SAMPLE 100%").error(400))
                .startsWith("line 1, column");
    }

    @Test
    void aFunctionThatOnlyTheArchiveHasPassesThroughOnItsOwnColumns() throws IOException {
        Sky.Star star = Sky.ALL.get(0);
        String ofStar = STARS + " WHERE source_id = " + star.id();

        assertThat(gateway.ask("SELECT esa_twice(ra) + 1 + 0 * gaiasel_uniform(1, 2)" + ofStar
                                + " AND esa_twice(ra) >= 0")
                        .value())
                .isEqualTo(2 * star.ra() + 1);
        assertThat(gateway.ask("SELECT esa_twice(" + S + ")" + ofStar).error(400))
                .contains("unknown function esa_twice", "its own columns");
        assertThat(gateway.ask("SELECT gaiasel_completness(ra, dec, 20)" + ofStar)
                        .error(400))
                .contains("did you mean gaiasel_completeness?");
    }

    @Test
    void aBoxOnAnArchivesTableHasItsMeaningHoweverWide() throws IOException {
        String box = "1 = CONTAINS(POINT('ICRS', ra, dec), BOX('ICRS', 180, 60, 200, 40))";
        long inRanges = stars(star -> Math.abs(star.ra() - 180) < 100 && Math.abs(star.dec() - 60) < 20);

        assertThat(gateway.ask("SELECT " + S + STARS + " WHERE " + box).rows()).hasSize((int) inRanges);
        assertThat(gateway.ask("SELECT ra" + STARS + " WHERE " + box + " OR " + S + " > 2")
                        .rows())
                .hasSize((int) inRanges);
        assertThat(gateway.ask("SELECT ra FROM (SELECT TOP 9 ra, dec" + STARS + " ORDER BY " + S + ") AS x WHERE "
                                + box.replace("200", "20"))
                        .error(400))
                .contains("a BOX on an archive's table has the archive's meaning");
    }

    @Test
    void aMocThatTheArchiveLacksIsTestedHereWithinACone() throws IOException {
        String inMoc = "SELECT " + S + STARS + " WHERE 1 = CONTAINS(POINT(ra, dec), MOC('0/0-11'))";

        assertThat(gateway.ask(inMoc).error(400)).contains("the archive has no MOC", "add a cone");
        assertThat(gateway.ask(inMoc + " AND " + CONE).rows()).hasSize((int) stars(star -> isWithin(star, 45, 0, 0.3)));
    }

    @Test
    void anArchiveWithoutGeometryGetsRangesAndAFormula() throws IOException {
        declaring(LANGUAGE.formatted("") + "<uploadMethod/>", other -> {
            Reply cone = other.ask("SELECT " + S + STARS + " WHERE DISTANCE(ra, dec, 0.1, -30) < 0.5");
            assertThat(cone.rows()).hasSize((int) stars(star -> isWithin(star, 0.1, -30, 0.5)));
            assertThat(esa.rowsSent).hasValue(cone.rows().size());
            String match = "SELECT g.ra FROM mine.targets AS u JOIN gaiadr3.gaia_source AS g ON " + MATCH;
            assertThat(other.ask(match).rows()).hasSize(40);
            assertThat(String.join("", esa.queries)).doesNotContain("POINT", "DISTANCE");
            Vollt.requireAccepted(esa.queries);
            assertThat(other.ask("SELECT " + S + STARS
                                    + " WHERE 1 = CONTAINS(POINT(ra, dec), POLYGON(1, 1, 2, 1, 2, 2))")
                            .error(400))
                    .contains("the archive has no CONTAINS", "add a cone");
        });
    }

    @ParameterizedTest
    @CsvSource({
        "'', takes no uploads",
        "<uploadMethod/><uploadLimit><hard unit=\"row\">10</hard></uploadLimit>, takes uploads of at most 10 rows"
    })
    void withoutAnUploadAJoinNeedsACone(String uploads, String why) throws IOException {
        declaring(LANGUAGE.formatted(SHAPES) + uploads, other -> {
            String join = "SELECT g.ra FROM mine.targets AS u JOIN gaiadr3.gaia_source AS g ON " + MATCH;
            String inCone = join + " WHERE DISTANCE(g.ra, g.dec, 45, 0) < 1";

            assertThat(other.ask(join).error(400)).contains(why, "add a cone");
            assertThat(esa.queries).isEmpty();
            assertThat(other.ask(inCone).rows())
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(gateway.ask(inCone).rows());
        });
    }

    @Test
    void idsThatHaveBeenFloatsAreRefusedOrWarnedOf() throws IOException {
        byte[] floats = """
                <VOTABLE><RESOURCE><TABLE><FIELD name="source_id" datatype="double"/>
                <DATA><TABLEDATA><TR><TD>2497986548818067840</TD></TR></TABLEDATA></DATA></TABLE></RESOURCE></VOTABLE>""".getBytes(UTF_8);
        Reply split = new Reply(
                Served.send(gateway.request(
                        "/sync", "SELECT " + S + STARS + " JOIN TAP_UPLOAD.t1 USING (source_id)", floats)),
                folder);
        Reply forwarded = new Reply(
                Served.send(gateway.request("/sync", "SELECT TOP 1 ra" + STARS + ", TAP_UPLOAD.t1", floats)), folder);

        assertThat(split.error(400)).contains("has been rounded");
        assertThat(forwarded.infos("warning")).singleElement().asString().contains("have been rounded as floats");
    }

    @Test
    void anUploadInCsvIsForwardedAsAVotable() throws IOException {
        byte[] csv = ("source_id\n" + Sky.ALL.get(3).id() + "\n").getBytes(UTF_8);
        Reply reply = new Reply(
                Served.send(
                        gateway.request("/sync", "SELECT ra" + STARS + " JOIN TAP_UPLOAD.t1 USING (source_id)", csv)),
                folder);

        assertThat(reply.value()).isEqualTo(Sky.ALL.get(3).ra());
    }
}
