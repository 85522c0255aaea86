package org.gaiasel.common.sql;

import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A host's pgSphere or q3c index. In its SQL, $1 and $2 stand for a row's ra and dec, or $1 for its spoint; $3, $4 and
 * $5 for a cone's centre and radius.
 *
 * @param schema where the extension is
 * @param column the column of spoints, for {@link Key#COLUMN}
 */
public record ExtensionIndex(
        Key key, String schema, @Nullable String column) {
    /** The name under which {@link PublishedTable#rowsSql} gives that column as it is stored. */
    public static final String POINT = "gaiasel spoint";

    private static final String RA = "gaiasel_internal.search_ra($3)";
    private static final String DEC = "gaiasel_internal.search_dec($4)";
    private static final String Q3C_CONE = RA + ", " + DEC + ", gaiasel_internal.search_radius($5, 180)";

    /** What is indexed. PostgreSQL uses an index only for an expression that is written just as the index has it. */
    public enum Key {
        Q3C("%s.q3c_ang2ipix($1, $2)"),
        RADIANS("%s.spoint(radians($1), radians($2))"),
        TIMES_PI("%s.spoint($1 * pi() / 180, $2 * pi() / 180)"),
        OVER_180("%s.spoint($1 / 180 * pi(), $2 / 180 * pi())"),
        DEGREES("%s.spoint_deg($1, $2)"),
        COLUMN("$1");

        private final String template;

        Key(String template) {
            this.template = template;
        }

        public String extension() {
            return this == Q3C ? "q3c" : "pg_sphere";
        }
    }

    /** Returns a test that the index can answer, and that every row within the cone passes. */
    public String test() {
        return key == Key.Q3C ? anyOf(IntStream.range(0, 4).mapToObj(this::inSquare)) : inCircle();
    }

    /** As {@link #test}, but q3c reads several times fewer rows for it, and takes a few milliseconds to plan it. */
    public String tightTest() {
        return key == Key.Q3C ? anyOf(IntStream.range(0, 100).mapToObj(this::inRange)) : test();
    }

    @Override
    public String toString() {
        return (key == Key.Q3C ? "q3c" : "pgSphere") + " index" + (column == null ? "" : " on " + column);
    }

    /** An scircle is at most a hemisphere, so a wider cone takes in the opposite one. A row may lack its spoint. */
    private String inCircle() {
        String circle = "%1$s.scircle(%1$s.spoint(radians(%2$s), radians(%3$s)), radians(%4$s))";
        String within = indexed() + " OPERATOR(" + extension() + ".<@) ";
        return "(" + within + circle.formatted(extension(), RA, DEC, "gaiasel_internal.search_radius($5, 90)")
                + " OR " + within + "CASE WHEN $5 > 89.99 THEN "
                + circle.formatted(extension(), RA + " + 180", "-" + DEC, "90") + " END"
                + (key == Key.COLUMN ? " OR $1 IS NULL)" : ")");
    }

    /** q3c_join and q3c_radial_query do the same, but work only with q3c on the search path. */
    private String inSquare(int square) {
        return "%1$s BETWEEN %2$s.q3c_nearby_it(%3$s, %4$d) AND %2$s.q3c_nearby_it(%3$s, %5$d)"
                .formatted(indexed(), extension(), Q3C_CONE, 2 * square, 2 * square + 1);
    }

    private String inRange(int range) {
        return ("%1$s >= %2$s.q3c_radial_query_it(%3$s, %4$d, %6$d)"
                        + " AND %1$s < %2$s.q3c_radial_query_it(%3$s, %5$d, %6$d)")
                .formatted(indexed(), extension(), Q3C_CONE, range / 2 * 2, range / 2 * 2 + 1, range % 2);
    }

    private static String anyOf(Stream<String> tests) {
        return tests.collect(joining(" OR ", "(", ")"));
    }

    private String indexed() {
        return key.template.formatted(extension());
    }

    private String extension() {
        return Sql.identifier(schema);
    }
}
