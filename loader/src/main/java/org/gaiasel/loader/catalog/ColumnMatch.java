package org.gaiasel.loader.catalog;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.udf.GaiaselException;

/** Pairs a file's columns with a table's by name, in any order and letter case. */
final class ColumnMatch {
    private static final int MOST_NAMED = 5;

    private ColumnMatch() {}

    /** Returns the table's index for each of the file's columns. */
    static List<Integer> places(Sources sources, List<Column> held, TableName table) {
        List<String> heldNames = held.stream().map(Column::name).toList();
        List<String> comingNames = sources.columns().stream().map(Column::name).toList();
        List<Integer> places = new ArrayList<>();
        List<String> extra = new ArrayList<>();
        for (Column column : sources.columns()) {
            int place = IntStream.range(0, held.size())
                    .filter(i -> heldNames.get(i).equals(column.name())
                            || (heldNames.get(i).equalsIgnoreCase(column.name())
                                    && !heldNames.contains(column.name())
                                    && !comingNames.contains(heldNames.get(i))))
                    .filter(i -> !places.contains(i))
                    .findFirst()
                    .orElse(-1);
            if (place < 0) {
                extra.add(column.name());
            } else {
                requireSameUnit(column, held.get(place), sources.file(), table);
                places.add(place);
            }
        }
        List<String> missing = IntStream.range(0, held.size())
                .filter(i -> !places.contains(i))
                .mapToObj(heldNames::get)
                .toList();
        if (!extra.isEmpty() || !missing.isEmpty()) {
            throw new GaiaselException("%s does not have the columns of %s%s%s; load it into another table"
                    .formatted(sources.file(), table, listed("; it lacks ", missing), listed("; it adds ", extra)));
        }
        return places;
    }

    /** Each format spells a compound unit in its own way, so only simple ones are compared. */
    private static void requireSameUnit(Column coming, Column held, String file, TableName table) {
        String unit = coming.unit();
        String heldUnit = held.unit();
        if (unit != null
                && heldUnit != null
                && (unit + heldUnit).matches("[A-Za-z]+")
                && !unit.replaceFirst("^degrees?$", "deg").equals(heldUnit.replaceFirst("^degrees?$", "deg"))) {
            throw new GaiaselException("%s, column %s: its unit is %s, but in %s it is %s"
                    .formatted(file, coming.name(), unit, table, heldUnit));
        }
    }

    private static String listed(String lead, List<String> names) {
        String rest = names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "";
        return names.isEmpty() ? "" : names.stream().limit(MOST_NAMED).collect(joining(", ", lead, rest));
    }
}
