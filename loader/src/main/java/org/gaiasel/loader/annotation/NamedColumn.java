package org.gaiasel.loader.annotation;

import java.util.List;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.udf.GaiaselException;

/** Finds the column that an option names. */
final class NamedColumn {
    private NamedColumn() {}

    /** Letter case matters only between two columns that differ in nothing else. */
    static int find(List<Column> columns, String name, String option, String table) {
        List<String> names = columns.stream().map(Column::name).toList();
        return names.contains(name)
                ? names.indexOf(name)
                : IntStream.range(0, names.size())
                        .filter(i -> names.get(i).equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> new GaiaselException(
                                "%s has no column %s, which %s names".formatted(table, name, option)));
    }
}
