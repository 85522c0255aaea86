package org.gaiasel.gateway.plan;

import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.common.sql.TableName;

/** A table that goes to the archive as an upload. */
public sealed interface SentTable permits SentRows, SentMap {
    /** Returns its name in {@code TAP_UPLOAD}. */
    String name();

    default TableReference table(String range) {
        return Nodes.table(new TableName(ArchiveView.SENT, name()), range);
    }
}
