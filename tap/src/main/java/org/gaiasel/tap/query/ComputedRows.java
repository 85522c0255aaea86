package org.gaiasel.tap.query;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.gaiasel.adql.LateCalls;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.ConvertedRows;
import org.gaiasel.common.table.Rows;
import org.gaiasel.tap.query.HeldMaps.HeldMap;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.functions.FunctionCall;
import org.jspecify.annotations.Nullable;

/** The rows of a query whose {@link LateCalls} are computed here, as they stream. */
final class ComputedRows implements ConvertedRows {
    private final ResultRows sent;
    private final List<Column> columns;
    private final List<BoundCall> calls = new ArrayList<>();
    private final boolean[] isComputed;
    private final @Nullable Object[] values;

    /** The arguments are those of the current row. */
    private record BoundCall(LateCalls.Call call, FunctionCall arguments) {}

    /** Takes the map of each call. */
    ComputedRows(ResultRows sent, List<Column> columns, List<LateCalls.Call> calls, List<HeldMap> maps) {
        this.sent = sent;
        this.columns = columns;
        this.isComputed = new boolean[columns.size()];
        this.values = new Object[columns.size()];
        for (int i = 0; i < calls.size(); i++) {
            LateCalls.Call call = calls.get(i);
            HeldMap map = maps.get(i);
            this.calls.add(new BoundCall(call, new FunctionCall(map.function(), map.model(), null, argumentsOf(call))));
            isComputed[call.place()] = true;
        }
    }

    /** Fails now for an impossible argument in the rows that were read ahead, while the HTTP status can still say so. */
    void checkAhead() {
        try {
            sent.preview(this::compute);
        } catch (GaiaselException e) {
            throw TapFault.of(e);
        }
    }

    @Override
    public Rows rows() {
        return sent;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public boolean next() {
        boolean hasRow = sent.next();
        if (hasRow) {
            compute();
        }
        return hasRow;
    }

    @Override
    public @Nullable Object get(int column) {
        return isComputed[column] ? values[column] : sent.get(column);
    }

    private void compute() {
        for (BoundCall bound : calls) {
            Object value = bound.call().function().apply(bound.arguments());
            // ADQL has no booleans.
            values[bound.call().place()] = value instanceof Boolean is ? (Object) (is ? 1 : 0) : value;
        }
    }

    private List<@Nullable Object> argumentsOf(LateCalls.Call call) {
        int[] places = call.arguments().stream().mapToInt(Integer::intValue).toArray();
        return new AbstractList<>() {
            @Override
            public @Nullable Object get(int index) {
                return sent.get(places[index]);
            }

            @Override
            public int size() {
                return places.length;
            }
        };
    }
}
