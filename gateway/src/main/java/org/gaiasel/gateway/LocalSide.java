package org.gaiasel.gateway;

import java.sql.SQLException;
import org.gaiasel.adql.Translation;
import org.gaiasel.common.table.Rows;
import org.jdbi.v3.core.Handle;

/** Our database, as one query has it: a transaction that will be rolled back, and with it every temporary table. */
public interface LocalSide {
    Handle handle();

    /** Runs a query. Its rows must be read to their end before anything else is done. */
    Rows rows(Translation query) throws SQLException;

    /** Throws if the work is to stop. */
    void check();
}
