package org.gaiasel.adql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gaiasel.adql.syntax.ReservedWords;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What a translation says about its result. */
class TranslationTest {
    @TestFactory
    Stream<DynamicTest> columnsCarryTheirNameTypeAndUnit() {
        return Cases.in("columns.cases", given -> {
            Archive.answer(given.adql());
            List<String> columns = Archive.translate(given.adql()).columns().stream()
                    .map(column -> column.name() + " " + column.type()
                            + (column.xtype() == null ? "" : " " + column.xtype())
                            + (column.unit() == null ? "" : " [" + column.unit() + "]"))
                    .toList();
            assertThat(String.join(", ", columns)).as(given.adql()).isEqualTo(given.expected());
        });
    }

    @Test
    void descriptionsFollowColumnsThroughSubqueriesAndComeFromFunctions() {
        List<Column> columns = Archive.translate("""
                        WITH w AS (SELECT ra AS alpha, gaiasel_completeness(ra, dec, 20) AS p, covariance FROM gaia_source)
                        SELECT * FROM w UNION ALL SELECT * FROM (SELECT * FROM w) AS q""").columns();

        assertThat(columns.get(0).ucd()).isEqualTo("pos.eq.ra");
        assertThat(columns.get(0).description()).isEqualTo("Right ascension");
        assertThat(columns.get(1).ucd()).isEqualTo("stat.probability");
        assertThat(columns.get(2).arraysize()).isEqualTo("3x2");
    }

    @Test
    void itSaysWhichMapsAreRead() {
        assertThat(maps("SELECT gaiasel_completeness_from_m10(20, 21)").isEmpty())
                .isTrue();
        assertThat(maps("SELECT gaiasel_m10(1, 2)")).isEqualTo(new MapsRead(true, Set.of(), false));
        assertThat(maps("SELECT * FROM gaiasel.m10_hpx7")).isEqualTo(new MapsRead(true, Set.of(), false));
        assertThat(maps("SELECT gaiasel_m10(1, 2, 'other')")).isEqualTo(new MapsRead(false, Set.of("other"), false));
        assertThat(maps("SELECT gaiasel_m10(1, 2, name) FROM gaiasel.maps").includes("any", false))
                .isTrue();
    }

    @Test
    void anUploadsIndexIsAskedForOnlyWhereTheCataloguesCannotServe() {
        String on = " JOIN TAP_UPLOAD.m ON DISTANCE(g.ra, g.dec, m.ra, m.dec) < 0.001";

        assertThat(Archive.translate("SELECT 1 FROM gaia_source g" + on).skySearched())
                .containsExactly(new TableName("gaiadr3", "gaia_source"));
        assertThat(Archive.translate("SELECT 1 FROM gaia_source g LEFT" + on).skySearched())
                .containsExactly(new TableName("TAP_UPLOAD", "m"));
        assertThat(Archive.translate("SELECT 1 FROM gaia_source g" + on).tables())
                .hasSize(2);
    }

    @Test
    void tapSchemaQuotesTheSameNamesAsTheParserReserves() {
        String definition = Archive.sql("SELECT pg_get_functiondef('gaiasel_internal.adql_name'::regproc)")
                .get(0)
                .get(0);
        String reserved = definition.substring(definition.indexOf('{') + 1, definition.indexOf('}'));

        assertThat(reserved.replace("\"", "").split(",", -1))
                .hasSizeGreaterThan(250)
                .allMatch(word -> ReservedWords.written(word).startsWith("\""));
        assertThat(ReservedWords.written("dec")).isEqualTo("dec");
    }

    private static MapsRead maps(String adql) {
        return Archive.translate(adql).maps();
    }
}
