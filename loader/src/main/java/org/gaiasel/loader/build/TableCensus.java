package org.gaiasel.loader.build;

import java.math.BigInteger;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gaiasel.common.tracers.Census;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.SourceId;

/**
 * What one scan of a table finds.
 *
 * @param unplaced how many tracers have neither an id nor a position
 * @param slices those that have tracers, by their numbers
 */
record TableCensus(Census census, long unplaced, SortedMap<Integer, Slice> slices) {

    /**
     * The tracers of one slice of the sky.
     *
     * @param byPosition how many of them have no id
     * @param digest the sum of a hash of each, which tells whether they are those that an earlier build saw
     */
    record Slice(int number, long tracers, long byPosition, BigInteger digest) {
        Slice plus(Slice more) {
            return new Slice(number, tracers + more.tracers, byPosition + more.byPosition, digest.add(more.digest));
        }
    }

    static TableCensus of(TableQueries table, String name) throws SQLException {
        List<String[]> bins = new ArrayList<>();
        table.census(bins::add);
        Census census = new Census();
        SortedMap<Integer, Slice> slices = new TreeMap<>();
        long unplaced = 0;
        for (String[] bin : bins) {
            long rows = Long.parseLong(bin[0]);
            census.addRows(rows);
            if (bin[1].equals(TableQueries.NULL)) {
                continue;
            }
            if (bin[2].equals(TableQueries.NULL)) {
                unplaced += rows;
                continue;
            }
            requireGaiaId(name, bin[3]);
            requireGaiaId(name, bin[4]);
            census.addTracers(Float.parseFloat(bin[1]), rows);
            Slice slice = new Slice(Integer.parseInt(bin[2]), rows, Long.parseLong(bin[5]), new BigInteger(bin[6]));
            slices.merge(slice.number(), slice, Slice::plus);
        }
        return new TableCensus(census, unplaced, slices);
    }

    private static void requireGaiaId(String table, String id) {
        try {
            SourceId.cell(SourceId.ORDER, id.equals(TableQueries.NULL) ? 0 : Long.parseLong(id));
        } catch (GaiaselException e) {
            throw new GaiaselException(table + ": " + e.getMessage(), e);
        }
    }
}
