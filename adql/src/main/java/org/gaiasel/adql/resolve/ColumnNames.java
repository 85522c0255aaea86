package org.gaiasel.adql.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.ReservedWords;
import org.gaiasel.common.table.Column;

/** Names for the columns of a result, where the query gave none or gave one twice (TAP 3.2). */
public final class ColumnNames {
    private ColumnNames() {}

    /** Returns a column's own name, or else one that a query could use without quotes. */
    static String implied(Expression value, Scope scope, int number) {
        if (value instanceof Expression.ColumnName column) {
            return scope.column(column.path()).name();
        }
        if (value instanceof Expression.CountRows) {
            return "count_all";
        }
        if (value instanceof Expression.Call call) {
            String function = call.name().toLowerCase(Locale.ROOT);
            return ReservedWords.written(function).equals(function) ? function : function + "_" + number;
        }
        return "col_" + number;
    }

    /** Numbers each repeat of a name, as in {@code ra} and {@code ra_2}, avoiding the names of other columns. */
    public static List<Column> unique(List<Column> columns) {
        Set<String> taken = new HashSet<>();
        columns.forEach(column -> taken.add(column.name().toLowerCase(Locale.ROOT)));
        Set<String> seen = new HashSet<>();
        List<Column> renamed = new ArrayList<>();
        for (Column column : columns) {
            String name = column.name();
            if (!seen.add(name)) {
                int repeat = 2;
                while (!taken.add(name.toLowerCase(Locale.ROOT) + "_" + repeat)) {
                    repeat++;
                }
                name += "_" + repeat;
            }
            renamed.add(column.named(name));
        }
        return List.copyOf(renamed);
    }
}
