package org.gaiasel.loader.catalog;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.sql.Findings;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.gaia.GaiaSource;
import org.gaiasel.formats.table.gaia.IcrsRows;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.RoleReport;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.gaia.RowPositions;
import org.gaiasel.formats.table.gaia.SourceRows;
import org.gaiasel.udf.GaiaselException;

/**
 * One file's rows, checked, with the columns as a catalogue will call them. In a table of Gaia sources those are the
 * archive's names, so that a query written for the archive runs on a file from VizieR.
 *
 * @param rows the checked rows, with ra and dec added if the file has its position in another form
 * @param places the index of the column in each role
 */
record Sources(
        Roles roles, SourceRows checked, Rows rows, List<Column> columns, Map<Role, Integer> places, boolean isGaia) {

    /** The held columns are those of the table, if it has rows already. */
    static Sources of(Rows rows, Roles roles, TableName table, List<Column> held) {
        refuseWhatWouldMislead(roles, table);
        boolean hasId =
                !roles.isGuess(Role.SOURCE_ID) && roles.chosen(Role.SOURCE_ID).isPresent();
        boolean isGaia = isGaiaSource(table)
                || hasId
                || roles.passedOver(Role.SOURCE_ID)
                        .filter("source_id"::equalsIgnoreCase)
                        .isPresent();
        Set<Role> wanted = isGaia ? EnumSet.allOf(Role.class) : EnumSet.of(Role.RA, Role.DEC);
        wanted.addAll(roles.named().keySet());
        if (roles.hasMisnamedGalactic()) {
            wanted.addAll(Set.of(Role.L, Role.B));
        }
        Map<Role, Integer> places = places(roles, wanted);
        SourceRows checked = new SourceRows(rows, roles, places.keySet());
        List<Column> columns = isGaia || roles.hasMisnamedGalactic()
                ? asInArchive(checked.columns(), places, held)
                : checked.columns();

        boolean wantsIcrs = !places.containsKey(Role.RA)
                && (isGaiaSource(table) || roles.hasMisnamedGalactic())
                && !has(columns, "ra")
                && !has(columns, "dec")
                && (held.isEmpty() || has(held, "ra"));
        Optional<RowPositions> positions = wantsIcrs ? positions(rows, roles) : Optional.empty();
        if (positions.isEmpty()) {
            return new Sources(roles, checked, checked, columns, places, isGaia);
        }
        Rows placed = new IcrsRows(checked, positions.get());
        int width = columns.size();
        places.putAll(Map.of(Role.RA, width, Role.DEC, width + 1));
        List<Column> all = Stream.concat(
                        columns.stream(), placed.columns().stream().skip(width))
                .toList();
        return new Sources(roles, checked, placed, all, places, isGaia);
    }

    /** Any other column that is passed over only goes without its role, but these would be taken for it in queries. */
    private static void refuseWhatWouldMislead(Roles roles, TableName table) {
        if (roles.passedOver(Role.RA).filter("ra"::equalsIgnoreCase).isPresent()) {
            throw refusal(roles, Role.RA, "--column ra= --column dec= to load the rows without a position");
        }
        if (isGaiaSource(table)
                && roles.passedOver(Role.SOURCE_ID)
                        .filter("source_id"::equalsIgnoreCase)
                        .isPresent()
                && roles.chosen(Role.G).isPresent()
                && !roles.mayHavePosition()
                && !Roles.areSimulated(roles.columns())) {
            throw refusal(roles, Role.SOURCE_ID, "--column source_id= to load rows that have no position and no id");
        }
    }

    private static GaiaselException refusal(Roles roles, Role role, String otherWay) {
        return new GaiaselException(roles.table() + ": " + roles.objection(role).orElseThrow() + ", or " + otherWay);
    }

    /** A column whose name is only a hint is never changed, and neither it nor an idle role is worth a refusal. */
    private static Map<Role, Integer> places(Roles roles, Set<Role> wanted) {
        Map<Role, Integer> places = new EnumMap<>(Role.class);
        for (Role role : wanted) {
            boolean isSurePosition = (role == Role.RA || role == Role.DEC) && !roles.isGuess(role);
            (isSurePosition ? roles.find(role) : roles.chosen(role)).ifPresent(index -> {
                boolean isReady = roles.columns().get(index).type().isNumber()
                        && (!role.isAngle() || roles.degreesPerUnit(role) == 1);
                if (isReady || !roles.isGuess(role)) {
                    places.put(role, index);
                }
            });
        }
        if (!places.keySet().containsAll(Set.of(Role.RA, Role.DEC))) {
            places.keySet().removeAll(Set.of(Role.RA, Role.DEC));
        }
        return places;
    }

    private static Optional<RowPositions> positions(Rows rows, Roles roles) {
        try {
            return RowPositions.of(rows, roles);
        } catch (GaiaselException tie) {
            return Optional.empty(); // the report names the candidates
        }
    }

    static boolean isGaiaSource(TableName table) {
        return table.table().equals(Catalogues.DEFAULT_TABLE.table());
    }

    private static List<Column> asInArchive(List<Column> columns, Map<Role, Integer> places, List<Column> held) {
        List<Column> named = new ArrayList<>(columns);
        places.forEach((role, index) -> {
            if (has(held, role.archiveName()) || !has(held, columns.get(index).name())) {
                adopt(named, index, GaiaSource.column(role));
            }
        });
        List<Optional<Column>> archived =
                GaiaSource.match(named.stream().map(Column::name).toList());
        for (int i = 0; i < named.size(); i++) {
            if (archived.get(i).isPresent() && !places.containsValue(i)) {
                rename(named, i, archived.get(i).get().name());
            }
        }
        return List.copyOf(named);
    }

    private static void adopt(List<Column> columns, int index, Column archived) {
        Column own = columns.get(index);
        if (own.ucd() == null && own.description() == null) {
            columns.set(
                    index,
                    own.described(
                            own.unit() == null ? archived.unit() : own.unit(), archived.ucd(), archived.description()));
        }
        rename(columns, index, archived.name());
    }

    private static void rename(List<Column> columns, int index, String name) {
        if (columns.stream().noneMatch(column -> column.name().equals(name))) {
            columns.set(index, columns.get(index).named(name));
        }
    }

    private static boolean has(List<Column> columns, String name) {
        return columns.stream().anyMatch(column -> column.name().equalsIgnoreCase(name));
    }

    String file() {
        return roles.table();
    }

    /** Returns the column to index as the id: Gaia's, or else one of that name, such as a mock's. */
    OptionalInt idPlace() {
        return IntStream.range(0, columns.size())
                .filter(i -> places.containsKey(Role.SOURCE_ID)
                        ? places.get(Role.SOURCE_ID).equals(i)
                        : isGaia
                                && columns.get(i).name().equals("source_id")
                                && columns.get(i).type().isInteger())
                .findFirst();
    }

    /** Returns what queries must be warned of, under the columns' names in the catalogue. */
    Findings findings() {
        return new RoleReport(roles).findings(index -> columns.get(index).name());
    }

    boolean isSimulated() {
        return Roles.areSimulated(columns);
    }
}
