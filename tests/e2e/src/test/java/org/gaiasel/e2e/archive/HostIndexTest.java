package org.gaiasel.e2e.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.gaiasel.adql.Adql;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.loader.catalog.host.Publisher;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cones through a host's indexes, whose extensions are off the search path, against a table that has no index. */
@ExtendWith(Cluster.Shared.class)
class HostIndexTest {
    private static final List<String> CONES = List.of(
            "0, 0, 0.3",
            "359.9, 0.1, 0.2",
            "-360.1, 0, 0.4",
            "45, 35.26, 0.25",
            "123, 89.8, 0.5",
            "0, -90, 0.7",
            "10, 20, 0",
            "200, -40, 30",
            "200, -40, 60",
            "17, 5, 90",
            "17, 5, 135",
            "17, 5, 200",
            "17, 5, -1",
            "NULL, 5, 1");
    private static final String MATCH = "SELECT t.id * 100000 + s.id FROM host.targets AS t JOIN host.%s AS s"
            + " ON DISTANCE(t.ra, t.dec, s.ra, s.dec) <= %s ORDER BY 1";

    private static Handle reader;
    private static List<PublishedTable> tables;

    @BeforeAll
    static void publish(Cluster cluster) {
        Host host = cluster.installed();
        host.run("postgres", Sql.file(HostIndexTest.class, "stars.sql"));
        Publisher publisher = new Publisher(host.as("keeper").jdbi());
        host.values("keeper", "SELECT 'host.' || table_name FROM information_schema.tables WHERE table_schema = 'host'")
                .forEach(publisher::publish);
        reader = host.as("reader").jdbi().open();
        tables = PublishedTables.all(reader);
    }

    @AfterAll
    static void disconnect() {
        if (reader != null) {
            reader.close();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "q3c, sky_q3c",
        "viewed, sky_q3c",
        "radians, sky_radians",
        "times_pi, sky_times_pi",
        "over_180, sky_over_180",
        "degrees, sky_degrees",
        "points, sky_points"
    })
    void conesPolygonsAndCrossmatchesUseTheIndexAndLoseNoRow(String table, String index) {
        for (String cone : CONES) {
            assertThat(rows(cone(table, cone))).as(cone).isEqualTo(rows(cone("plain", cone)));
        }
        assertThat(rows(cone(table, CONES.get(0)))).hasSizeGreaterThan(50);
        assertThat(plan(cone(table, CONES.get(0)))).contains(index).doesNotContain("Seq Scan");

        String polygon = "SELECT id FROM host.%s WHERE 1 = CONTAINS(POINT(ra, dec), POLYGON(359.8, 0, 0.3, 0, 0, 0.4))"
                + " ORDER BY id";
        assertThat(rows(polygon.formatted(table))).isNotEmpty().isEqualTo(rows(polygon.formatted("plain")));
        assertThat(plan(polygon.formatted(table))).contains(index);

        assertThat(rows(MATCH.formatted(table, "t.radius"))).isEqualTo(rows(MATCH.formatted("plain", "t.radius")));
        assertThat(plan(MATCH.formatted(table, "0.001"))).contains(index);
        assertThatThrownBy(() -> rows(cone(table, "20, 200, 1"))).hasMessageContaining("declination 200");
    }

    @Test
    void anIndexOnSinglePrecisionIsUsedThroughASubqueryToo() {
        String query =
                "SELECT id FROM (SELECT * FROM host.singles) AS s WHERE DISTANCE(ra, dec, 0, 0) < 0.3 ORDER BY id";
        assertThat(plan(query)).contains("sky_singles");
        assertThat(rows(query)).isNotEmpty().isEqualTo(rows(query.replace("(ra,", "(ra + 0,")));
    }

    @Test
    void pointsElsewhereServeOnlyTheirOwnCones() {
        String onPoints = "SELECT id FROM host.elsewhere WHERE 1 = CONTAINS(pos, CIRCLE(1, 0, 0.3)) ORDER BY id";
        assertThat(plan(onPoints)).contains("sky_elsewhere");
        assertThat(rows(onPoints)).isEqualTo(rows(cone("plain", "0, 0, 0.3")));
        assertThat(rows(cone("elsewhere", "0, 0, 0.3"))).isEqualTo(rows(onPoints));
        assertThat(rows(onPoints.replace("host.elsewhere", "(SELECT * FROM host.elsewhere) AS s")))
                .isEqualTo(rows(onPoints));
    }

    private static String cone(String table, String cone) {
        int last = cone.lastIndexOf(',');
        return "SELECT id FROM host.%s WHERE DISTANCE(ra, dec, %s) <= %s ORDER BY id"
                .formatted(table, cone.substring(0, last), cone.substring(last + 1));
    }

    private static List<String> rows(String adql) {
        return Statements.values(reader, Adql.translate(adql, tables).sql());
    }

    private static String plan(String adql) {
        return String.join(
                "\n",
                Statements.values(
                        reader, "EXPLAIN " + Adql.translate(adql, tables).sql()));
    }
}
