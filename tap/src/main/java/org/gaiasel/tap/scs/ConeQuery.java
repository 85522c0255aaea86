package org.gaiasel.tap.scs;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaiasel.adql.syntax.ReservedWords;
import org.gaiasel.adql.typed.Constants;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.PublishedTable.StoredColumn;
import org.gaiasel.common.sql.SkyIndex;
import org.gaiasel.common.table.Column;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.tap.query.Parameters;
import org.gaiasel.tap.query.TapFault;

/**
 * The ADQL for one cone in one table. It is plain enough for any archive.
 *
 * @param id the place in the result, from 0, of the column that names a row, if there is one
 * @param ra the place of the right ascension
 * @param dec the place of the declination
 */
public record ConeQuery(String adql, OptionalInt id, int ra, int dec) {
    /** Finds a table by its name as TAP_SCHEMA or a user writes it, and without its schema if only one has it. */
    public static PublishedTable table(String written, Function<String, List<PublishedTable>> tablesFor) {
        String name = written.replace("\"", "");
        String inAdql =
                Stream.of(name.split("\\.", 2)).map(ReservedWords::written).collect(joining("."));
        List<PublishedTable> alike = tablesFor.apply(inAdql).stream()
                .filter(table -> name.equalsIgnoreCase(table.name().toString())
                        || name.equalsIgnoreCase(table.name().table()))
                .toList();
        return alike.stream()
                .filter(table -> alike.size() == 1 || name.equals(table.name().toString()))
                .findFirst()
                .orElseThrow(() -> new TapFault(
                        TapFault.Kind.NOT_FOUND,
                        (alike.isEmpty() ? "there is no table " : "several tables are called ") + written
                                + "; write /scs/SCHEMA.TABLE, with a name from /tap/tables"));
    }

    /** Adds the completeness if the table has a G and the service has a map. */
    public static ConeQuery of(PublishedTable table, Parameters parameters, boolean hasMap) {
        String circle = "CIRCLE('ICRS', %s, %s, %s)"
                .formatted(
                        degrees(parameters, "RA", -360, 360),
                        degrees(parameters, "DEC", -90, 90),
                        degrees(parameters, "SR", 0, 180));
        List<Column> all = table.plainColumns();
        Roles roles = Roles.of(table, Map.of());
        Column ra = position(table, table.skyIndex().map(SkyIndex::raColumn), roles, Role.RA);
        Column dec = position(table, table.skyIndex().map(SkyIndex::decColumn), roles, Role.DEC);
        Optional<Column> g = column(roles, Role.G).filter(found -> found.type().isNumber());
        Optional<Column> id = column(roles, Role.SOURCE_ID)
                .or(() -> all.stream()
                        .filter(column -> "meta.id;meta.main".equalsIgnoreCase(column.ucd()))
                        .findFirst())
                .filter(found -> !found.type().isArray());
        List<Column> columns = parameters.number("VERB", 0).orElse(2) > 1
                ? all
                : Stream.of(id.stream(), Stream.of(ra, dec), g.stream())
                        .flatMap(some -> some)
                        .toList();

        String position = written(ra) + ", " + written(dec);
        List<String> items =
                new ArrayList<>(columns.stream().map(ConeQuery::written).toList());
        g.filter(found -> hasMap)
                .ifPresent(found ->
                        items.add("gaiasel_completeness(%s, %s) AS completeness".formatted(position, written(found))));
        // An archive's table is stored under no schema, and by the name that the archive writes.
        String from = table.stored().schema().isEmpty()
                ? table.stored().table()
                : Stream.of(table.name().schema(), table.name().table())
                        .map(ReservedWords::written)
                        .collect(joining("."));
        return new ConeQuery(
                "SELECT %s FROM %s WHERE 1 = CONTAINS(POINT('ICRS', %s), %s)"
                        .formatted(String.join(", ", items), from, position, circle),
                id.stream().mapToInt(columns::indexOf).findFirst(),
                columns.indexOf(ra),
                columns.indexOf(dec));
    }

    /** The columns that are indexed are the table's position, whatever their names. */
    private static Column position(PublishedTable table, Optional<String> indexed, Roles roles, Role role) {
        return table.columns().stream()
                .filter(stored -> indexed.equals(Optional.of(stored.storedName())))
                .map(StoredColumn::column)
                .findFirst()
                .or(() -> column(roles, role))
                .orElseThrow(() -> TapFault.badRequest(
                        table.name() + " has no ICRS ra and dec, so it cannot be searched by cone"));
    }

    private static Optional<Column> column(Roles roles, Role role) {
        return roles.chosen(role).stream().mapToObj(roles.columns()::get).findFirst();
    }

    private static String written(Column column) {
        return ReservedWords.written(column.name());
    }

    private static double degrees(Parameters parameters, String name, int least, int most) {
        String text = parameters
                .single(name)
                .orElseThrow(() ->
                        TapFault.badRequest("the parameter " + name + " is missing; give RA, DEC and SR, in degrees"));
        return Constants.number(text.strip())
                .flatMap(Term::constantNumber)
                .map(Number::doubleValue)
                .filter(value -> value >= least && value <= most)
                .orElseThrow(() -> TapFault.badRequest(
                        "%s must be decimal degrees from %d to %d, not %s".formatted(name, least, most, text)));
    }
}
