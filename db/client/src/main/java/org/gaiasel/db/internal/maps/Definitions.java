package org.gaiasel.db.internal.maps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Map;
import org.gaiasel.common.Sha256;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.migrations.Migrations;
import org.gaiasel.migrations.Template;

/**
 * The statements that generate the functions. They read the state of the database themselves, so they are the same
 * whether this program runs them or psql does.
 */
final class Definitions {
    /** Waits for other changes of maps, and neither waits for queries nor holds them up. */
    static final String LOCK = "LOCK TABLE gaiasel_internal.versions IN EXCLUSIVE MODE;\n";

    /** The comment that generating the functions leaves on the table {@code tier}. Any change to them changes it. */
    static final String STAMP = "The functions are those of schema version %d, with SHA-256 %s."
            .formatted(
                    Migrations.LATEST_VERSION,
                    HexFormat.of().formatHex(Sha256.newDigest().digest(ofAll().getBytes(UTF_8))));

    private static final String TIDY_UP =
            Template.RETIRE_VERSIONS.text() + "CALL gaiasel_internal.grant_to_readers();\n";

    private Definitions() {}

    static String ofVersion(Version version) {
        return ofVersionsLike(version.id());
    }

    /** Puts a tier behind the functions of every map. */
    static String ofTier(Tiers.Choice wish, Tiers.Plans plans) {
        String isInline = plans == Tiers.Plans.AS_BEFORE ? "NULL" : String.valueOf(plans == Tiers.Plans.INLINE);
        return Template.CHOOSE_TIER.fill(Map.of("wish", Sql.literal(wish.name()), "is_inline", isInline))
                + Template.NOTE_GENERATED.fill(Map.of("stamp", Sql.literal(STAMP))) + ofAll()
                + Template.DROP_STALE.text() + TIDY_UP
                + "COMMENT ON TABLE gaiasel_internal.tier IS " + Sql.literal(STAMP) + ";\n";
    }

    /** Points the public functions at the maps that are recorded, and lets the query roles call them. */
    static String ofPublic() {
        return ofPublicFunctions() + TIDY_UP;
    }

    private static String ofAll() {
        return Template.DEFINE_TIER.text() + ofVersionsLike("%") + ofSamples(true) + ofPublicFunctions();
    }

    /** Points the functions at the samples that are recorded, and lets the query roles call them. */
    static String ofNewSamples() {
        return ofSamples(false) + TIDY_UP;
    }

    private static String ofSamples(boolean renewsAll) {
        return Template.SAMPLE_FUNCTIONS.fill(
                Map.of("template", quoted(Template.SAMPLE_VERSION), "renews_all", String.valueOf(renewsAll)));
    }

    private static String ofPublicFunctions() {
        String functions = SqlWrappers.rows();
        return Template.PUBLIC_FUNCTIONS.fill(Map.of(
                        "template",
                        quoted(Template.PUBLIC_FUNCTION),
                        "functions",
                        functions,
                        "shapes",
                        Template.PGSPHERE.text()))
                + Template.SPOINT_FUNCTIONS.text();
    }

    private static String ofVersionsLike(String pattern) {
        return Template.DEFINE_VERSIONS.fill(Map.of(
                "versions",
                Sql.literal(pattern),
                "every_map",
                quoted(Template.VERSION),
                "region",
                quoted(Template.REGION),
                "coarse",
                quoted(Template.COARSE_LOOKUPS),
                "fine",
                quoted(Template.FINE_LOOKUPS),
                "calls",
                quoted(Template.SQL_CALLS),
                "inline",
                quoted(Template.INLINE_CALLS),
                "coarse_order",
                String.valueOf(Blocks.ORDER)));
    }

    private static String quoted(Template template) {
        return "$template$\n" + template.text() + "$template$";
    }
}
