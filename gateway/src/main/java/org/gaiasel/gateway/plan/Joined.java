package org.gaiasel.gateway.plan;

import java.util.List;
import java.util.stream.Stream;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.TableReference;

/** Local tables, and the conditions that are still to be tested on them. */
record Joined(List<TableReference> tables, List<Expression> conditions) {
    Joined and(List<Expression> more) {
        return new Joined(
                tables, Stream.concat(conditions.stream(), more.stream()).toList());
    }
}
