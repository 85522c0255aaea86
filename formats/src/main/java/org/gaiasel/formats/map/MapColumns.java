package org.gaiasel.formats.map;

import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.udf.GaiaselException;

/** Which of a table's columns hold what, going by their names. */
final class MapColumns {
    /** Each pattern is for a name in lower case, without punctuation or a unit in brackets. */
    enum Role {
        M10("m10(mag)?"),
        UNIQ("n?uniq"),
        ORDER("(hpx|healpix|n)?(order|level|depth)"),
        NSIDE("nside"),
        CELL("(hpx|healpix)\\d{0,2}|(hpx|healpix|pixel|pix|cell)(id|index|number)?|ipix"),
        TRACERS("n?tracers"),
        ERROR("m10err(or)?"),
        SIMULATED("issimulated"),
        RELEASE("gaiarelease"),
        MODEL("gaiaselmodel");

        private final Pattern names;

        Role(String names) {
            this.names = Pattern.compile(names);
        }
    }

    private static final int NAMES_TO_LIST = 8;
    private static final Pattern QUALIFIER = Pattern.compile(
            "ring|nest(ed)?|gal(actic)?|icrs|equatorial|(nside|order|level)\\d+|(?<=hpx|healpix)\\d{3,4}");
    private static final Pattern CELL_WITH_QUALIFIERS =
            Pattern.compile("(hpx|healpix|hp|i?pix|pixel|cell)(id|index|idx|number)?\\d*|index|idx");

    private final List<Column> columns;
    private final Map<Role, Integer> places = new EnumMap<>(Role.class);

    MapColumns(String file, List<Column> columns) {
        this.columns = columns;
        for (int i = 0; i < columns.size(); i++) {
            for (Role role : Role.values()) {
                Integer other = role.names.matcher(plain(columns.get(i))).matches() ? places.put(role, i) : null;
                if (other != null) {
                    throw new GaiaselException("%s: columns %s and %s seem to hold the same thing; remove or rename one"
                            .formatted(file, columns.get(other).name(), name(role)));
                }
            }
        }
        if (isBare()) {
            withQualifiers(CELL_WITH_QUALIFIERS)
                    .filter(i ->
                            !columns.get(i).type().isArray() && columns.get(i).type() != DataType.BOOLEAN)
                    .findFirst()
                    .ifPresent(i -> places.put(Role.CELL, i));
        }
        if (!has(Role.M10)) {
            withQualifiers(Role.M10.names).findFirst().ifPresent(i -> places.put(Role.M10, i));
        }
        if (!has(Role.M10)) {
            // healpy calls its only column T or TEMPERATURE unless it is told otherwise.
            int[] rest = IntStream.range(0, columns.size())
                    .filter(i -> !places.containsValue(i))
                    .toArray();
            if (rest.length != 1) {
                throw new GaiaselException("%s is not a map of M10: none of its columns (%s%s) is called m10"
                        .formatted(
                                file,
                                columns.stream()
                                        .limit(NAMES_TO_LIST)
                                        .map(Column::name)
                                        .collect(joining(", ")),
                                columns.size() > NAMES_TO_LIST ? ", ..." : ""));
            }
            places.put(Role.M10, rest[0]);
        }
    }

    /** Returns the free columns whose names match once the words about the grid are taken out, as in {@code hpx7_ring}. */
    private IntStream withQualifiers(Pattern names) {
        return IntStream.range(0, columns.size())
                .filter(i -> !places.containsValue(i)
                        && QUALIFIER.matcher(plain(columns.get(i))).find())
                .filter(i -> names.matcher(
                                QUALIFIER.matcher(plain(columns.get(i))).replaceAll(""))
                        .matches());
    }

    boolean has(Role role) {
        return places.containsKey(role);
    }

    /** Returns the column's place in a row, or -1 if there is none. */
    int place(Role role) {
        return places.getOrDefault(role, -1);
    }

    String name(Role role) {
        return columns.get(place(role)).name();
    }

    /** Whether no column says which cell a value is for, so that its place in the file must. */
    boolean isBare() {
        return !has(Role.CELL) && !has(Role.UNIQ);
    }

    boolean givesOrders() {
        return has(Role.UNIQ) || (has(Role.CELL) && (has(Role.ORDER) || has(Role.NSIDE)));
    }

    /** Whether the layout is one of gaiaunlimited's, ours or TOPCAT's, all of which are NESTED. */
    boolean impliesNested() {
        return has(Role.UNIQ)
                || (has(Role.CELL)
                        && (has(Role.ORDER)
                                || plain(columns.get(place(Role.CELL)))
                                        .matches("hpx\\d*(?:gal.*|icrs)?|healpix\\d+(?:gal.*|icrs)?")));
    }

    /** Returns what the columns of the cells and of M10 say about the grid. */
    List<GridStatement> statements() {
        return Stream.of(Role.CELL, Role.UNIQ, Role.M10)
                .filter(this::has)
                .map(role -> GridStatement.ofColumn(columns.get(place(role)), role == Role.CELL))
                .toList();
    }

    private static String plain(Column column) {
        return column.name().toLowerCase(Locale.ROOT).replaceAll("[(\\[].*[)\\]]|[^a-z0-9]", "");
    }
}
