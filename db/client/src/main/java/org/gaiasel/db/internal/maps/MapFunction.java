package org.gaiasel.db.internal.maps;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import org.gaiasel.db.internal.Sql;
import org.gaiasel.migrations.Template;
import org.jspecify.annotations.Nullable;

/** The public functions that read a map. Each only picks a version, and calls the functions of that version. */
enum MapFunction {
    COMPLETENESS(
            "ra double precision, \"dec\" double precision, g double precision",
            "gaiasel_internal.completeness_%s(ra, \"dec\", g)",
            "The probability that a source of magnitude G at an ICRS position, in degrees, is in Gaia DR3."),
    COMPLETENESS_BY_ID(
            "source_id bigint, g double precision",
            "gaiasel_internal.completeness_by_id_%s(source_id, g)",
            "The probability that a source of magnitude G is in Gaia DR3, in the cell that a source_id names."),
    COMPLETENESS_GALACTIC(
            "l double precision, b double precision, g double precision",
            "gaiasel_internal.completeness_galactic_%s(l, b, g)",
            "The probability that a source of magnitude G at a Galactic position, in degrees, is in Gaia DR3."),
    COMPLETENESS_FROM_M10(
            "g double precision, m10 double precision",
            "gaiasel_internal.curve_%s(g, m10)",
            "The probability that a source of magnitude G is in Gaia DR3, where M10 has this value."),
    M10(
            "ra double precision, \"dec\" double precision",
            "gaiasel_internal.m10_%s(ra, \"dec\")",
            "M10 at an ICRS position, in degrees."),
    M10_BY_ID(
            "source_id bigint", "gaiasel_internal.m10_by_id_%s(source_id)", "M10 in the cell that a source_id names."),
    LIMITING_MAGNITUDE(
            "ra double precision, \"dec\" double precision, s double precision",
            "gaiasel_internal.inverse_curve(gaiasel_internal.model_%1$s(), s, gaiasel_internal.m10_%1$s(ra, \"dec\"))",
            "The G at which completeness falls to s, for 0 < s < 1, at an ICRS position in degrees."),
    IS_CALIBRATED(
            "ra double precision, \"dec\" double precision",
            "gaiasel_internal.is_calibrated(gaiasel_internal.model_%1$s(), gaiasel_internal.m10_%1$s(ra, \"dec\"))",
            "Whether M10 at an ICRS position, in degrees, is in the range that the model was calibrated on.");

    private static final String NO_MAP = "gaiasel_internal.refuse('55000', "
            + Sql.literal("no M10 map is loaded; load the published one with: gaiasel map load hpx7") + ")";

    private final String parameters;
    private final String call;
    private final String comment;

    MapFunction(String parameters, String call, String comment) {
        this.parameters = parameters;
        this.call = call;
        this.comment = comment;
    }

    /** Returns the SQL that defines the function with and without a map's name. */
    String definitions(NavigableMap<String, String> versionsByMap, @Nullable String defaultVersion) {
        String named = define(parameters + ", map text", byName(versionsByMap), " Reads the map named.");
        if (this == COMPLETENESS_FROM_M10) {
            return named; // without a name it means the paper's model, and a migration defines it
        }
        String body = defaultVersion == null ? refusal(NO_MAP) : call.formatted(defaultVersion);
        return named + define(parameters, body, " Reads the default map.");
    }

    /** A name that is a constant leaves one arm in the plan. */
    private String byName(NavigableMap<String, String> versionsByMap) {
        if (versionsByMap.isEmpty()) {
            return refusal(NO_MAP);
        }
        String arms = versionsByMap.entrySet().stream()
                .map(map -> "    WHEN " + Sql.literal(map.getKey()) + " THEN " + call.formatted(map.getValue()) + "\n")
                .collect(joining());
        String known = Sql.literal("; the maps are: " + String.join(", ", versionsByMap.keySet()));
        String unknown = "gaiasel_internal.refuse('42704', 'there is no map named ' || map || " + known + ")";
        return "CASE map\n" + arms + "    ELSE " + refusal(unknown) + "\nEND";
    }

    private String refusal(String raising) {
        return this == IS_CALIBRATED ? raising + " > 0" : raising;
    }

    private String define(String allParameters, String body, String whichMap) {
        return Template.PUBLIC_FUNCTION.fill(Map.of(
                "signature",
                name().toLowerCase(Locale.ROOT) + "(" + allParameters + ")",
                "type",
                this == IS_CALIBRATED ? "boolean" : "double precision",
                "body",
                body,
                "comment",
                Sql.literal(comment + whichMap)));
    }
}
