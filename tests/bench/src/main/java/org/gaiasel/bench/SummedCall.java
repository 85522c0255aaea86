package org.gaiasel.bench;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gaiasel.udf.SelectionFunction;
import org.jdbi.v3.core.Handle;

/** A call on the columns of {@link Bench#stars}, with the value that Java gives for each of those rows. */
record SummedCall(String sql, IntToDoubleFunction java) {
    static SummedCall byId(String map, SelectionFunction java, SourceArrays stars) {
        return new SummedCall(
                "gaiasel.completeness_by_id(source_id, phot_g_mean_mag, '" + map + "')",
                i -> java.completenessById(stars.ids[i], stars.gs[i]));
    }

    static SummedCall byPosition(String map, SelectionFunction java, SourceArrays stars) {
        return new SummedCall(
                "gaiasel.completeness(ra, dec, phot_g_mean_mag, '" + map + "')",
                i -> java.completeness(stars.ras[i], stars.decs[i], stars.gs[i]));
    }

    /** Returns work that sums the call over a table of so many stars, and checks the sum. */
    Timing.Work sum(Handle handle, String table, int rows) {
        double expected = IntStream.range(0, rows).mapToDouble(java).sum();
        String query = "SELECT sum(" + sql + ") FROM " + table;
        return () ->
                Timing.check(query, handle.select(query).mapTo(double.class).one(), expected, rows * 1e-9);
    }
}
