package org.gaiasel.db.internal;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.migrations.Migration;
import org.gaiasel.migrations.Template;
import org.gaiasel.udf.internal.functions.ListedFunction;
import org.jdbi.v3.core.Handle;

/**
 * Tells what gaiasel made in its schemas from what the host put there. One role may own both, so ours is what the
 * migrations, the templates and the list of functions declare.
 */
final class OwnObjects {
    private static final Pattern DECLARATION = Pattern.compile("(?:CREATE|REPLACE|UNLOGGED|DROP) (?<kind>[A-Z]+)"
            + " (?:IF (?:NOT )?EXISTS )?(?<name>gaiasel(?:_internal)?\\.\\w+)(?:\\((?<parameters>[^)]*)\\))?");

    /** The arrays and the functions of a map or a subsample end in its hash. */
    private static final Pattern OF_A_VERSION = Pattern.compile("gaiasel_internal\\.\\w+_[0-9a-f]{16}");

    private final Set<String> names = new HashSet<>();
    private final Set<String> signatures = new HashSet<>();

    private record Found(String key, String name, String parameters, boolean isOfAVersion) {
        String signature() {
            return OwnObjects.signature(name, parameters);
        }
    }

    private OwnObjects() {
        Stream.concat(
                        Migration.all().stream().map(Migration::sql),
                        Stream.of(Template.values()).map(Template::text))
                .map(DECLARATION::matcher)
                .forEach(found -> {
                    while (found.find()) {
                        declare(
                                name(found.group("kind"), found.group("name")),
                                Objects.toString(found.group("parameters"), ""));
                    }
                });
        for (ListedFunction function : ListedFunction.values()) {
            String name = name("function", "gaiasel." + function.sqlName());
            String parameters = function.parameters().stream()
                    .map(parameter -> parameter.label() + " " + parameter.type().sql())
                    .collect(joining(", "));
            declare(name, parameters);
            if (function.takesMap()) {
                declare(name, parameters + ", map text");
            }
        }
    }

    /** Returns ours, each as the oid of its system catalogue, a space, and its own oid. */
    static List<String> keys(Handle handle) {
        return new OwnObjects()
                .among(handle.select(Sql.file(OwnObjects.class, "list_schema_objects.sql"))
                        .map((row, context) -> new Found(
                                row.getString("key"),
                                name(row.getString("kind"), row.getString("name")),
                                row.getString("parameters"),
                                OF_A_VERSION.matcher(row.getString("name")).matches()))
                        .list());
    }

    /**
     * A function under our name with other parameters is the host's overload if ours stands beside it. If it stands
     * alone, it is ours as an earlier release declared it.
     */
    private List<String> among(List<Found> all) {
        Set<String> asDeclared = all.stream()
                .filter(found -> signatures.contains(found.signature()))
                .map(Found::name)
                .collect(toSet());
        return all.stream()
                .filter(found -> found.isOfAVersion()
                        || signatures.contains(found.signature())
                        || (names.contains(found.name()) && !asDeclared.contains(found.name())))
                .map(Found::key)
                .toList();
    }

    private void declare(String name, String parameters) {
        names.add(name);
        signatures.add(signature(name, parameters));
    }

    /** An alias under its ADQL name, as declared for another TAP server, counts as the function itself. */
    private static String name(String kind, String qualified) {
        return kind.toLowerCase(Locale.ROOT)
                        .replaceAll("procedure|aggregate", "function")
                        .replace("composite type", "type")
                        .replace("domain", "type")
                + " " + qualified.replace("gaiasel." + ListedFunction.PREFIX, "gaiasel.");
    }

    /** A form that takes one of pgSphere's types counts as the form of numbers from which it was derived. */
    private static String signature(String name, String parameters) {
        String position = "ra double precision, dec double precision";
        return name + " "
                + parameters
                        .replaceAll("\\s+", " ")
                        .replaceAll("\"|\\bIN | DEFAULT [^,]*", "")
                        .replaceAll("\\bpos [^,]*\\.spoint\\b", position)
                        .replaceAll("^region [^,]*\\.(scircle|spoly|smoc)\\b", position + ", radius double precision")
                        .strip();
    }
}
