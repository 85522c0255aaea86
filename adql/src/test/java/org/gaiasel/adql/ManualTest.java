package org.gaiasel.adql;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.adql.functions.AdqlFunction;
import org.gaiasel.adql.functions.Family;
import org.gaiasel.adql.functions.Kind;
import org.gaiasel.adql.functions.Signature;
import org.gaiasel.testing.Outside;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What the manual and the capabilities say of ADQL is true. */
class ManualTest {
    private static final Path PAGE = Outside.checkout().resolve("docs/reference/adql.md");
    private static final String MARK = "-Dregenerate -->\n";

    @Test
    void theListOfFunctionsIsTheOneThatTheServiceUses() throws IOException {
        String page = Files.readString(PAGE).replace("\r\n", "\n");
        String current = page.substring(0, page.indexOf(MARK) + MARK.length())
                + Stream.of(Family.values()).map(ManualTest::section).collect(joining());
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(PAGE, current);
        } else {
            assertThat(page)
                    .as("docs/reference/adql.md, which says how to renew it")
                    .isEqualTo(current);
        }
    }

    @Test
    void everyExampleRuns() throws IOException {
        List<String> examples = Pattern.compile("(?s)```sql(.*?)```")
                .matcher(Files.readString(PAGE))
                .results()
                .map(example -> example.group(1))
                .toList();

        assertThat(examples).isNotEmpty().allSatisfy(Archive::answer);
    }

    @TestFactory
    Stream<DynamicTest> everyFormOfEveryFunctionRuns() {
        Stream<Signature> forms = Stream.of(Family.values())
                .flatMap(family -> family.functions().stream())
                .map(AdqlFunction::signature);
        return DynamicTest.stream(forms, Signature::usage, form -> {
            String arguments = IntStream.range(
                            0, form.required().size() + form.repeated().size())
                    .mapToObj(i -> example(form.parameter(i), i))
                    .collect(joining(", "));
            Archive.answer("SELECT " + form.name() + "(" + arguments + ") FROM gaia_source");
        });
    }

    @Test
    void everyOptionalFeatureOfAdql21IsDeclared() {
        Map<String, List<String>> forms = Adql.features().stream()
                .collect(groupingBy(
                        feature -> feature.type().replace("ivo://ivoa.net/std/TAPRegExt#features-", ""),
                        mapping(LanguageFeature::form, toList())));

        assertThat(forms)
                .containsOnlyKeys(
                        "udf",
                        "adqlgeo",
                        "adql-string",
                        "adql-common-table",
                        "adql-sets",
                        "adql-type",
                        "adql-unit",
                        "adql-offset");
        assertThat(forms.get("adqlgeo"))
                .containsExactlyInAnyOrder(
                        "AREA BOX CENTROID CIRCLE CONTAINS COORD1 COORD2 COORDSYS DISTANCE INTERSECTS POINT POLYGON REGION"
                                .split(" ", -1));
        assertThat(forms.get("udf"))
                .contains(
                        "gaiasel_completeness(ra DOUBLE, dec DOUBLE, g DOUBLE, map VARCHAR) -> DOUBLE",
                        "gaiasel_m10_by_id(sourceId BIGINT) -> DOUBLE",
                        "COALESCE(a ANY, b2 ANY, b3 ANY) -> ANY")
                .noneMatch(form -> form.substring(form.indexOf('(')).contains("_"));
    }

    private static String example(Signature.Parameter parameter, int place) {
        return switch (parameter.kind()) {
            case VARCHAR ->
                Map.of(
                                "map",
                                "'other'",
                                "unit",
                                "'rad'",
                                "sample",
                                "NULL",
                                "side",
                                "'BOTH'",
                                "cells",
                                "'0/1'",
                                "from_sys",
                                "'ICRS'",
                                "to_sys",
                                "'GALACTIC'")
                        .getOrDefault(parameter.name(), "'1 2 3'");
            case TIMESTAMP -> "seen";
            case BOOLEAN -> "has_rvs";
            case POINT -> "POINT(ra, dec + " + place * place + ")";
            case REGION -> "BOX(ra, dec, 1, 2)";
            case MOC -> "MOC('3/1-9')";
            case ARRAY ->
                parameter.name().equals("e")
                        ? "ASTROMETRIC_PARAMETER_ERROR(" + "0.1, ".repeat(17) + "1)"
                        : "covariance";
            case INTEGER, BIGINT -> "random_index";
            default ->
                parameter.name().equals("x") && parameter.kind() == Kind.DOUBLE ? "RADIANS(ABS(dec))" : "0.1" + place;
        };
    }

    private static String section(Family family) {
        Map<String, List<Signature>> byDescription = family.functions().stream()
                .collect(groupingBy(
                        AdqlFunction::description, LinkedHashMap::new, mapping(AdqlFunction::signature, toList())));
        StringBuilder section =
                new StringBuilder("\n### " + title(family) + "\n\n| Call | Type | Gives |\n|---|---|---|\n");
        byDescription.forEach((description, forms) ->
                section.append("| " + calls(forms) + " | " + forms.get(0).result() + " | " + description + " |\n"));
        return section.toString();
    }

    /** Leaves out the forms with a map's name or a coordinate system, which the page explains once. */
    private static String calls(List<Signature> forms) {
        return forms.stream()
                .map(Signature::usage)
                .filter(usage -> !usage.contains("(coordsys, ") && !usage.endsWith(", map)"))
                .distinct()
                .map(usage -> "`" + usage + "`")
                .collect(joining("<br>"));
    }

    private static String title(Family family) {
        return switch (family) {
            case SELECTION -> "The selection function";
            case HEALPIX -> "HEALPix";
            case GEOMETRY -> "Shapes";
            case MATHEMATICS -> "Mathematics";
            case AGGREGATE -> "Aggregates";
            case STRING -> "Strings";
            case CONDITIONAL -> "Missing values";
            case UNIT -> "Units";
            case DACHS -> "From DaCHS";
            case ESA -> "From the ESA Gaia archive";
        };
    }
}
