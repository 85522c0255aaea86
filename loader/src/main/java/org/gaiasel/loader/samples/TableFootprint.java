package org.gaiasel.loader.samples;

import org.gaiasel.common.sql.Sql;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.samples.SampleFootprint;
import org.jdbi.v3.core.Handle;

/** Finds the sky that a table's rows cover, whatever their magnitudes. */
final class TableFootprint {
    private static final int FETCH_ROWS = 50_000;

    private TableFootprint() {}

    /** Needs a transaction. */
    static SampleFootprint of(Handle handle, ParentRows parents) {
        String table = "gaiasel_internal.sample_cells_"
                + handle.select("SELECT pg_backend_pid()").mapTo(int.class).one();
        Statements.run(handle, Sql.file(TableFootprint.class, "count_cells.sql").formatted(table, parents.cellsSql()));
        int[] rows = new int[(int) Healpix.cellCount(SampleFootprint.TABLE_ORDER)];
        handle.select("SELECT hpx, least(n, 2147483647) FROM " + table + " WHERE hpx IS NOT NULL")
                .setFetchSize(FETCH_ROWS)
                .map((row, context) -> new int[] {row.getInt(1), row.getInt(2)})
                .forEach(cell -> rows[cell[0]] = cell[1]);
        Statements.run(handle, "DROP TABLE " + table);
        return SampleFootprint.ofTable(rows);
    }
}
