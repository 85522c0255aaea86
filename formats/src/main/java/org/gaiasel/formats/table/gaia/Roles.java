package org.gaiasel.formats.table.gaia;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.udf.GaiaselException;

/**
 * Finds the column that has a role: the one that the user named, else the archive's name, the main UCD, another usual
 * name, or any with the UCD, in that order.
 *
 * @param table names the table in messages
 * @param named the user's choices; an empty name says that no column has the role
 */
public record Roles(String table, List<Column> columns, Map<Role, String> named) {

    /** Returns the column's index. Two equally good candidates are an error. */
    public OptionalInt find(Role role) {
        String name = named.get(role);
        if (name == null) {
            List<Set<String>> names = role.names();
            return first(
                    role,
                    List.of(
                            column -> names.get(0).contains(Role.key(column.name())) && isPlausible(role, column),
                            column -> hasUcd(column, role) && ucdWords(column).contains("meta.main"),
                            column -> hasOtherName(column, role, names.get(1)),
                            column -> hasOtherName(column, role, names.get(2)),
                            column -> hasUcd(column, role)));
        }
        if (name.isEmpty()) {
            return OptionalInt.empty();
        }
        OptionalInt found = first(
                role,
                List.of(
                        column -> column.name().equals(name),
                        column -> column.name().equalsIgnoreCase(name)));
        if (found.isEmpty()) {
            throw new GaiaselException(
                    "%s has no column %s; it has %s".formatted(table, name, namesOf(column -> true)));
        }
        return found;
    }

    /** The simulator marks its rows with a column, since no other mark survives in every format. */
    public static boolean areSimulated(List<Column> columns) {
        return columns.stream().anyMatch(column -> column.name().equalsIgnoreCase("is_simulated"));
    }

    private OptionalInt first(Role role, List<Predicate<Column>> tests) {
        for (Predicate<Column> test : tests) {
            int[] found = IntStream.range(0, columns.size())
                    .filter(i -> test.test(columns.get(i)))
                    .toArray();
            if (found.length > 1) {
                throw new GaiaselException("%s: each of the columns %s could be %s; choose with --column %s=NAME"
                        .formatted(table, namesOf(test), role, role));
            }
            if (found.length == 1) {
                return OptionalInt.of(found[0]);
            }
        }
        return OptionalInt.empty();
    }

    /** A lone B is a magnitude more often than a latitude. */
    private boolean isPlausible(Role role, Column column) {
        return (role != Role.L && role != Role.B)
                || GaiaSource.isGalactic(
                        column.name(), columns.stream().map(Column::name).toList());
    }

    /** Text under a name such as Source or G is more often a reference or a flag than a damaged column of numbers. */
    private static boolean hasOtherName(Column column, Role role, Set<String> names) {
        boolean mayBeText = column.name().length() > 1
                && (role != Role.SOURCE_ID || Role.key(column.name()).endsWith("sourceid"));
        return names.contains(Role.key(column.name())) && (column.type().isNumber() || mayBeText);
    }

    /** Positions for the equinox B1950 have the same UCDs, and lie most of a degree away. */
    private static boolean hasUcd(Column column, Role role) {
        return ucdWords(column).get(0).equals(role.ucd())
                && !column.type().isArray()
                && !column.name().contains("1950");
    }

    private static List<String> ucdWords(Column column) {
        return List.of(
                Objects.toString(column.ucd(), "").toLowerCase(Locale.ROOT).split("\\s*;\\s*", -1));
    }

    private String namesOf(Predicate<Column> test) {
        return columns.stream().filter(test).map(Column::name).collect(joining(", "));
    }
}
