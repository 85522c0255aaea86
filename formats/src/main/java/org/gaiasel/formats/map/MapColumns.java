package org.gaiasel.formats.map;

import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Column;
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
                                || plain(columns.get(place(Role.CELL))).matches("hpx\\d*|healpix\\d+")));
    }

    /** The order in a name such as {@code hpx7}. */
    OptionalInt orderInName() {
        String digits = has(Role.CELL) ? name(Role.CELL).replaceAll("\\D", "") : "";
        return digits.matches("\\d{1,2}") ? OptionalInt.of(Integer.parseInt(digits)) : OptionalInt.empty();
    }

    private static String plain(Column column) {
        return column.name().toLowerCase(Locale.ROOT).replaceAll("[(\\[].*[)\\]]|[^a-z0-9]", "");
    }
}
