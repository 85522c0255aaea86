package org.gaiasel.db.internal.maps;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.stream.Stream;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.migrations.Template;

/**
 * The statements that generate the functions. They read the state of the database themselves, so they are the same
 * whether this program runs them or psql does.
 */
final class Definitions {
    /** Waits for other changes of maps, and neither waits for queries nor holds them up. */
    static final String LOCK = "LOCK TABLE gaiasel_internal.versions IN EXCLUSIVE MODE;\n";

    private Definitions() {}

    static String ofVersion(Version version) {
        return ofVersionsLike(version.id());
    }

    /** Puts a tier behind the functions of every map. */
    static String ofTier(Tiers.Choice wish) {
        return Template.CHOOSE_TIER.fill(Map.of("wish", Sql.literal(wish.name()))) + ofVersionsLike("%") + ofPublic()
                + "COMMENT ON TABLE gaiasel_internal.tier IS " + Sql.literal(Tiers.GENERATED) + ";\n";
    }

    /** Points the public functions at the maps that are recorded, and lets the query roles call them. */
    static String ofPublic() {
        String functions = Stream.of(MapFunction.values()).map(MapFunction::row).collect(joining(",\n        "));
        return Template.PUBLIC_FUNCTIONS.fill(Map.of(
                        "template",
                        quoted(Template.PUBLIC_FUNCTION),
                        "functions",
                        functions,
                        "shapes",
                        Template.PGSPHERE.text()))
                + Template.SPOINT_FUNCTIONS.text()
                + Template.RETIRE_VERSIONS.text()
                + "CALL gaiasel_internal.grant_to_readers();\n";
    }

    private static String ofVersionsLike(String pattern) {
        return Template.DEFINE_VERSIONS.fill(Map.of(
                "versions", Sql.literal(pattern),
                "every_tier", quoted(Template.VERSION, Template.REGION),
                "native", quoted(Template.ROUTE_NATIVE),
                "blocks", quoted(Template.ROUTE_BLOCKS),
                "direct", quoted(Template.ROUTE_DIRECT),
                "direct_order", String.valueOf(Blocks.ORDER)));
    }

    private static String quoted(Template... templates) {
        return Stream.of(templates).map(Template::text).collect(joining("\n", "$template$\n", "$template$"));
    }
}
