package org.gaiasel.adql;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaiasel.adql.functions.SelectionFunctions;
import org.gaiasel.adql.sql.SqlWriter;
import org.gaiasel.adql.typed.Output;
import org.gaiasel.adql.typed.Plan;
import org.gaiasel.adql.typed.Relation;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;
import org.gaiasel.common.table.Column;
import org.gaiasel.udf.internal.functions.ListedFunction;
import org.jspecify.annotations.Nullable;

/**
 * Another way to run a query whose select list has plain lookups in a map: PostgreSQL sends their arguments, and whoever
 * reads the rows computes them, which takes a tenth of the time of the SQL tier.
 *
 * @param sql as in {@link Translation}, but with NULL in the place of each call, and then the extra columns
 * @param extraColumns arguments that the select list did not have already
 */
public record LateCalls(String sql, List<Column> extraColumns, List<Call> calls) {
    /** PostgreSQL allows a select list 1,664 entries, sort keys included. */
    private static final int MOST_COLUMNS = 1000;

    /**
     * One call.
     *
     * @param place its column in the result, from 0
     * @param map null for the default
     * @param arguments the column of each, among those that {@code sql} gives
     */
    public record Call(
            int place, ListedFunction function, @Nullable String map, List<Integer> arguments) {}

    /** Finds the calls on which nothing else in the query depends: no order, group or DISTINCT. */
    static Optional<LateCalls> of(Plan plan, long longestSql) {
        if (!(plan.query() instanceof Relation.Select select)
                || select.isDistinct()
                || !select.groupBy().isEmpty()) {
            return Optional.empty();
        }
        int width = select.outputs().size();
        List<Output> sent = new ArrayList<>(select.outputs());
        List<Call> calls = new ArrayList<>();
        for (int place = 0; place < width; place++) {
            Term term = sent.get(place).term();
            Optional<ListedFunction> function =
                    SelectionFunctions.calledBy(term).filter(LateCalls::isLookup);
            if (function.isEmpty() || isSortKey(select, place)) {
                continue;
            }
            int count = function.get().parameters().size();
            boolean namesMap = term.operands().size() > count;
            String map = namesMap ? term.operands().get(count).constantText().orElse(null) : null;
            if (!namesMap || map != null) {
                List<Integer> arguments = term.operands().subList(0, count).stream()
                        .map(argument -> column(argument, sent))
                        .toList();
                calls.add(new Call(place, function.get(), map, arguments));
                sent.set(place, new Output("", new Term.Constant(term.type(), null)));
            }
        }
        if (calls.isEmpty() || sent.size() > MOST_COLUMNS) {
            return Optional.empty();
        }
        List<Column> extraColumns =
                sent.subList(width, sent.size()).stream().map(Output::column).toList();
        String sql = SqlWriter.write(new Plan(plan.with(), select.giving(sent)), longestSql);
        return Optional.of(new LateCalls(sql, extraColumns, calls));
    }

    /** A mean over a region can take milliseconds, which are better spent in the database. */
    private static boolean isLookup(ListedFunction function) {
        return function.source() == ListedFunction.Source.MAP
                && !function.takesSample()
                && function != ListedFunction.REGION_COMPLETENESS;
    }

    private static boolean isSortKey(Relation.Select select, int place) {
        Term term = select.outputs().get(place).term();
        return select.orderBy().stream()
                .map(Relation.SortKey::term)
                .anyMatch(
                        key -> key instanceof Term.Ordinal ordinal ? ordinal.number() == place + 1 : key.equals(term));
    }

    /** A table's column is sent once. Java widens a float exactly as PostgreSQL does. */
    private static int column(Term argument, List<Output> sent) {
        Term value = argument instanceof Term.Conversion conversion
                        && conversion.type() == Type.DOUBLE
                        && conversion.operand().type() == Type.FLOAT
                ? conversion.operand()
                : argument;
        for (int place = 0; value instanceof Term.Field && place < sent.size(); place++) {
            if (sent.get(place).term().equals(value)) {
                return place;
            }
        }
        sent.add(new Output("argument", value));
        return sent.size() - 1;
    }
}
