package org.gaiasel.gateway.plan;

import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.syntax.Rewrite;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.common.sql.TableName;

/** Fills one temporary table, whose columns are {@code c1}, {@code c2} and so on. */
public sealed interface Step permits Fetch, Store {
    /** The schema under which later queries of the plan know these tables. No query of a user can name it. */
    String SCHEMA = "gaiasel staged";

    String range();

    default TableName name() {
        return new TableName(SCHEMA, range());
    }

    default TableReference table() {
        return Nodes.table(name(), range());
    }

    /** Puts this table's columns in place of the values that it holds. */
    Rewrite capture();
}
