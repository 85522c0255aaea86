package org.gaiasel.loader.samples;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gaiasel.adql.Adql;
import org.gaiasel.adql.AdqlException;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.remote.Cone;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.samples.SampleFootprint;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a sample's parent table. The user's words reach the database only through the ADQL translator.
 *
 * @param sql a query of four columns: the cell, G, the colour or 0, and 1 if the row is selected or else 0
 * @param cellsSql a query of each row's cell, at the order of a table's footprint
 */
record ParentRows(PublishedTable table, String sql, String cellsSql) {
    static ParentRows of(SampleDefinition definition, Map<Role, String> named, List<PublishedTable> tables) {
        PublishedTable table = find(definition.table(), tables);
        // ADQL delimits names as SQL does.
        String from = "FROM " + table.name().quoted();
        String colour = definition.colour() == null ? "0" : definition.colour().expression();
        check("--where", "SELECT 1 " + from + " WHERE", definition.condition(), tables);
        check("--colour", "SELECT 1 " + from + " WHERE 0 < 0 +", colour, tables);

        Roles roles = Roles.of(table, named);
        String g = column(roles, Role.G).orElseThrow(() -> lacking(roles, "G", "g=NAME", Role.G));
        String query = "SELECT %s, %s, (%s\n), CASE WHEN (%s\n) THEN 1 ELSE 0 END %s"
                .formatted(
                        cell(definition.order(), roles),
                        g,
                        colour,
                        definition.condition(),
                        from + within(definition.cone(), roles, table));
        String cells = "SELECT " + cell(SampleFootprint.TABLE_ORDER, roles) + " " + from;
        return new ParentRows(
                table,
                Adql.translate(query, tables).sql(),
                Adql.translate(cells, tables).sql());
    }

    /** A table that is counted by its ids may still have the positions that a cone needs. */
    private static String within(@Nullable Cone cone, Roles named, PublishedTable table) {
        if (cone == null) {
            return "";
        }
        Roles found = Roles.of(table, Map.of());
        Roles roles =
                column(named, Role.RA).isPresent() && column(named, Role.DEC).isPresent() ? named : found;
        Supplier<GaiaselException> lacking =
                () -> lacking(roles, "the ra and dec that --cone needs", "ra=NAME --column dec=NAME", Role.RA);
        return " WHERE "
                + cone.condition(
                        column(roles, Role.RA).orElseThrow(lacking),
                        column(roles, Role.DEC).orElseThrow(lacking),
                        true);
    }

    /** Takes a name in any letter case, and without its schema if that is enough. */
    private static PublishedTable find(String name, List<PublishedTable> tables) {
        List<PublishedTable> catalogues = tables.stream()
                .filter(table -> !PublishedTables.isReserved(table.name()))
                .toList();
        return Stream.<Predicate<TableName>>of(
                        table -> table.toString().equals(name),
                        table -> table.toString().equalsIgnoreCase(name),
                        table -> table.table().equalsIgnoreCase(name))
                .map(test -> catalogues.stream()
                        .filter(table -> test.test(table.name()))
                        .toList())
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0))
                .findFirst()
                .orElseThrow(() -> new GaiaselException(name + " does not name one published table; "
                        + (catalogues.isEmpty()
                                ? "load one with: gaiasel catalog load FILE"
                                : catalogues.stream()
                                        .map(table -> table.name().toString())
                                        .collect(joining(", ", "the tables are: ", "")))));
    }

    /**
     * Translates one piece on a line of its own, so that a fault's place can be given within it. Only a whole expression
     * is right both bare and in parentheses.
     */
    private static void check(String option, String before, String piece, List<PublishedTable> tables) {
        try {
            Adql.translate(before + "\n" + piece, tables);
            Adql.translate(before + "(\n" + piece + "\n)", tables);
        } catch (AdqlException e) {
            throw new GaiaselException(option + ", " + e.linesEarlier(1).getMessage());
        }
    }

    /** By position where there is one, since that is how {@code sample_completeness} finds a row's bin again. */
    private static String cell(int order, Roles roles) {
        Optional<String> ra = column(roles, Role.RA);
        Optional<String> dec = column(roles, Role.DEC);
        if (ra.isPresent() && dec.isPresent()) {
            return "ivo_healpix_index(%d, %s, %s)".formatted(order, ra.get(), dec.get());
        }
        String id = column(roles, Role.SOURCE_ID)
                .orElseThrow(() -> lacking(
                        roles, "ra and dec, or source_id", "ra=NAME --column dec=NAME", Role.RA, Role.SOURCE_ID));
        return "gaia_healpix_index(%d, %s)".formatted(order, id);
    }

    private static Optional<String> column(Roles roles, Role role) {
        return roles.find(role).stream()
                .mapToObj(index -> Sql.identifier(roles.columns().get(index).name()))
                .findFirst();
    }

    private static GaiaselException lacking(Roles roles, String what, String choice, Role... needed) {
        return roles.refusal("has no column for %s; name it with --column %s".formatted(what, choice), needed);
    }
}
