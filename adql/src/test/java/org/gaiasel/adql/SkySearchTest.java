package org.gaiasel.adql;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.SkyIndex;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.udf.internal.Healpix;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches through the sky index against brute force with vectors, most of them where the index has its seams. */
class SkySearchTest {
    private static final double[][] SEAMS = {
        {0, 90}, {0, -90}, {0, 0}, {180, 0}, {0, 60}, {180, -89.5}, {360, -30}, {77, 33}
    };

    private static final List<Star> STARS = scatter(new Random(1), 20_000);
    private static final List<Star> TARGETS = scatter(new Random(2), 150);
    private static final List<PublishedTable> TABLES = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // stars are never compared
    private record Star(int id, double ra, double dec, double[] vector) {
        static Star at(int id, double ra, double dec) {
            double across = Math.cos(Math.toRadians(dec));
            double[] vector = {
                across * Math.cos(Math.toRadians(ra)),
                across * Math.sin(Math.toRadians(ra)),
                Math.sin(Math.toRadians(dec))
            };
            return new Star(id, ra, dec, vector);
        }

        double degreesFrom(Star other) {
            double[] normal = cross(vector, other.vector);
            return Math.toDegrees(Math.atan2(Math.sqrt(dot(normal, normal)), dot(vector, other.vector)));
        }

        /** Returns the position a distance away in a direction, by turning about the y axis and then the pole. */
        Star moved(int newId, double degrees, double bearing) {
            double angle = Math.toRadians(degrees);
            double north = Math.sin(angle) * Math.cos(bearing);
            double latitude = Math.toRadians(dec);
            double x = Math.cos(angle) * Math.cos(latitude) - north * Math.sin(latitude);
            double y = Math.sin(angle) * Math.sin(bearing);
            double z = Math.cos(angle) * Math.sin(latitude) + north * Math.cos(latitude);
            return at(newId, ra + Math.toDegrees(Math.atan2(y, x)), Math.toDegrees(Math.atan2(z, Math.hypot(x, y))));
        }
    }

    @BeforeAll
    static void load() {
        TABLES.add(store(new TableName("sky", "stars"), STARS));
        TABLES.add(store(new TableName("TAP_UPLOAD", "targets"), TARGETS));
    }

    @Test
    void conesFindExactlyTheStarsWithinThem() {
        Random random = new Random(3);
        int found = 0;
        for (Star centre : scatter(random, 300)) {
            double radius = Math.pow(10, -4 + 6.3 * Math.pow(random.nextDouble(), 1.5));
            String cone = random.nextBoolean()
                    ? "1 = CONTAINS(POINT(ra, dec), CIRCLE(%s, %s, %s))"
                    : "DISTANCE(%s, %s, ra, dec) < %s";
            found += check(cone.formatted(centre.ra, centre.dec, radius), star -> star.degreesFrom(centre) < radius);
        }
        assertThat(found).isGreaterThan(100_000);
    }

    @Test
    void trianglesFindExactlyTheStarsWithinThem() {
        Random random = new Random(4);
        int found = 0;
        for (Star centre : scatter(random, 90)) {
            double size = Math.pow(10, -3.5 + 5.3 * random.nextDouble());
            List<Star> corners = IntStream.range(0, 3)
                    .mapToObj(i -> centre.moved(i, size, 2 * Math.PI * random.nextDouble()))
                    .toList();
            String vertices = corners.stream()
                    .map(corner -> corner.ra + ", " + corner.dec)
                    .collect(joining(", "));
            // A polygon that comes from a subquery is tested in another way than a constant.
            String polygon = (centre.id % 3 == 0 ? "(SELECT POLYGON(%s))" : "POLYGON(%s)").formatted(vertices);
            found += check("1 = CONTAINS(POINT(ra, dec), " + polygon + ")", star -> isWithin(star, corners));
        }
        assertThat(found).isGreaterThan(1_000);
    }

    @Test
    void mocsFindExactlyTheStarsInTheirCells() {
        Random random = new Random(6);
        int found = 0;
        for (int i = 0; i < 60; i++) {
            int order = random.nextInt(i % 2 == 0 ? 12 : 30);
            List<Long> firsts = random.ints(1 + random.nextInt(i % 10 == 0 ? 400 : 6), 0, STARS.size())
                    .mapToObj(id -> cell(order, STARS.get(id)))
                    .toList();
            int more = random.nextInt(order < 3 ? 1 : 40);
            String moc = firsts.stream()
                    .map(first -> first + "-" + Math.min(first + more, Healpix.cellCount(order) - 1))
                    .collect(joining(" ", order + "/", ""));
            found += check("1 = CONTAINS(POINT(ra, dec), MOC('" + moc + "'))", star -> {
                long cell = cell(order, star);
                return firsts.stream().anyMatch(first -> cell >= first && cell <= first + more);
            });
        }
        assertThat(found).isGreaterThan(10_000);
    }

    private static long cell(int order, Star star) {
        return Healpix.cell(order, star.ra, star.dec);
    }

    @Test
    void theEdgesAndCornersOfAPolygonAreInsideIt() {
        Random random = new Random(5);
        for (int i = 0; i < 100; i++) {
            int west = random.nextInt(360);
            int east = west + 1 + random.nextInt(50);
            int north = 1 + random.nextInt(50);
            String polygon = "POLYGON(%1$d, 0, %2$d, 0, %2$d, %3$d, %1$d, %3$d)".formatted(west, east, north);
            double part = random.nextDouble();
            String tests = Stream.of(
                            west + ", " + part * north,
                            east + ", " + part * north,
                            west + part + ", 0",
                            east + ", " + north,
                            east + 1e-9 + ", " + part * north)
                    .map(point -> "CONTAINS(POINT(%1$s), %2$s), CONTAINS(POINT(%1$s), (SELECT %2$s))"
                            .formatted(point, polygon))
                    .collect(joining(", "));
            assertThat(Archive.answer("SELECT " + tests)).as(tests).isEqualTo("1, 1, 1, 1, 1, 1, 1, 1, 0, 0");
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1 / 3600.0, 0.02})
    void crossmatchesFindExactlyThePairs(double radius) {
        List<List<String>> expected = new ArrayList<>();
        for (Star target : TARGETS) {
            long count = STARS.stream()
                    .filter(star -> star.degreesFrom(target) < radius)
                    .count();
            expected.add(List.of(Integer.toString(target.id), Long.toString(count)));
        }
        String adql = "SELECT t.id, COUNT(s.id) FROM TAP_UPLOAD.targets t LEFT JOIN stars s"
                + " ON DISTANCE(t.ra, t.dec, s.ra, s.dec) < " + radius + " WHERE t.id >= 0 GROUP BY t.id ORDER BY t.id";

        assertThat(Archive.rows(adql, TABLES)).isEqualTo(expected);
        assertThat(expected).anyMatch(row -> row.get(1).length() > 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stars WHERE 1 = CONTAINS(POINT('ICRS', ra, dec), CIRCLE('ICRS', 0, 10, 0.1))",
                "stars WHERE CONTAINS(POINT(ra, dec), CIRCLE(POINT(20, 85), 0.1)) > 0 AND id > 3",
                "stars WHERE INTERSECTS(CIRCLE(20, 10, 0.1), POINT(ra, dec)) = 1",
                "stars WHERE 0.1 >= DISTANCE(POINT(20, 10), POINT(ra, dec))",
                "stars WHERE DISTANCE(ra, dec, 20, 10) * 3600 < 5",
                "stars WHERE IN_UNIT(DISTANCE(ra, dec, 20, 10), 'arcsec') < 5",
                "stars WHERE DISTANCE(ra, dec, 20, 10) BETWEEN 0.1 AND 0.2",
                "stars WHERE DISTANCE(ra, dec, 20, 10) < 0.1 OR DISTANCE(ra, dec, 50, 10) < 0.1",
                "stars WHERE 1 = CONTAINS(POINT(ra, dec), BOX('ICRS', 20, 10, 0.2, 0.1))",
                "stars WHERE 1 = CONTAINS(POINT(ra, dec), REGION('Polygon ICRS 20 10 21 10 20 11'))",
                "stars WHERE DISTANCE(POINT(ra, dec), EPOCH_PROP_POS(20, 10, 1, 100, 100, 0, 2000, 2016)) < 0.01",
                "stars WHERE 1 = CONTAINS(POINT(ra, dec), MOC('6/0'))",
                "stars WHERE 1 = CONTAINS(POINT(ra, dec), MOC('7/100-140 90000 10/12000000-12000999'))",
                "stars WHERE 1 = CONTAINS(POINT(ra, dec), gavo_transform('GALACTIC', 'ICRS', CIRCLE(20, 10, 0.1)))",
                "(SELECT ra AS a, dec AS d FROM stars) q WHERE DISTANCE(a, d, 20, 10) < 0.1",
                "targets t JOIN stars s ON DISTANCE(t.ra, t.dec, s.ra, s.dec) < 1. / 3600",
                "targets t LEFT JOIN stars s ON 1 = CONTAINS(POINT(t.ra, t.dec), CIRCLE(s.ra, s.dec, 1. / 3600))",
                "stars s, targets t WHERE 1 = CONTAINS(POINT(s.ra, s.dec), CIRCLE(t.ra, t.dec, t.id / 3600.))",
                "targets t JOIN (SELECT * FROM stars WHERE id > 5) s ON DISTANCE(t.ra, t.dec, s.ra, s.dec) < 0.001",
                "targets t WHERE NOT EXISTS (SELECT 1 FROM stars s WHERE DISTANCE(t.ra, t.dec, s.ra, s.dec) < 0.001)"
            })
    void thePlannerUsesTheIndexFor(String from) {
        String plan = Archive.sql("EXPLAIN "
                        + Adql.translate("SELECT * FROM " + from, TABLES).sql())
                .toString();
        assertThat(plan).contains("Index Cond").doesNotContain("Seq Scan on stars");
    }

    @Test
    void theIndexAlsoServesPositionsOfOtherTypes() {
        TableName name = new TableName("gaiadr3", "coarse");
        SkyIndex index = new SkyIndex("a", "d");
        Archive.sql(
                "CREATE TABLE gaiadr3.coarse AS SELECT ra::real AS a, \"dec\"::integer AS d FROM gaiadr3.stars WHERE id >= 0");
        Archive.sql(index.createSql(name));
        Archive.sql("ANALYZE gaiadr3.coarse");
        PublishedTable table = Archive.table(
                name, name, Optional.of(index), Column.of("a", DataType.FLOAT), Column.of("d", DataType.INT));
        Translation cone = Adql.translate("SELECT * FROM coarse WHERE DISTANCE(a, d, 20, 10) < 0.1", List.of(table));

        assertThat(Archive.sql("EXPLAIN " + cone.sql()).toString()).contains("Index Cond");
    }

    private static int check(String condition, Predicate<Star> isInside) {
        List<Star> inside = STARS.stream().filter(isInside).toList();
        long idSum = inside.stream().mapToLong(Star::id).sum();
        assertThat(Archive.rows("SELECT COUNT(*), COALESCE(SUM(id), 0) FROM stars WHERE " + condition, TABLES))
                .as(condition)
                .containsExactly(List.of(Integer.toString(inside.size()), Long.toString(idSum)));
        return inside.size();
    }

    private static boolean isWithin(Star star, List<Star> corners) {
        return IntStream.range(0, 3).allMatch(i -> {
            double[] pole = cross(corners.get(i).vector, corners.get((i + 1) % 3).vector);
            return dot(pole, star.vector) * dot(pole, corners.get((i + 2) % 3).vector) > 0;
        });
    }

    /** Half lie anywhere, and half at all scales around the seams. Longitudes run from -180 to 540. */
    private static List<Star> scatter(Random random, int count) {
        List<Star> stars = new ArrayList<>();
        for (int id = 0; id < count; id++) {
            double[] seam = SEAMS[id % SEAMS.length];
            Star onSeam = Star.at(id, seam[0], seam[1]);
            if (id < SEAMS.length) {
                stars.add(onSeam);
            } else if (random.nextBoolean()) {
                stars.add(onSeam.moved(
                        id, Math.pow(10, -4.5 + 5 * random.nextDouble()), 2 * Math.PI * random.nextDouble()));
            } else {
                stars.add(
                        Star.at(id, 360 * random.nextDouble(), Math.toDegrees(Math.asin(2 * random.nextDouble() - 1))));
            }
        }
        return stars;
    }

    private static PublishedTable store(TableName name, List<Star> stars) {
        TableName stored = new TableName("gaiadr3", name.table());
        SkyIndex index = new SkyIndex("ra", "dec");
        String rows = stars.stream()
                .map(star -> "(%d, %s, %s)".formatted(star.id, star.ra, star.dec))
                .collect(joining(","));
        Archive.sql("CREATE TABLE " + stored.quoted() + " (id integer, ra double precision, \"dec\" double precision)");
        Archive.sql("INSERT INTO " + stored.quoted() + " VALUES " + rows);
        Archive.sql(
                "INSERT INTO " + stored.quoted()
                        + " VALUES (-1, NULL, 0), (-2, 0, NULL), (-3, 'NaN', 0), (-4, 0, 'NaN'), (-5, 'Infinity', 0), (-6, 0, '-Infinity')");
        Archive.sql(index.createSql(stored));
        Archive.sql("ANALYZE " + stored.quoted());
        return Archive.table(
                name,
                stored,
                Optional.of(index),
                Column.of("id", DataType.INT),
                Column.of("ra", DataType.DOUBLE),
                Column.of("dec", DataType.DOUBLE));
    }

    private static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
