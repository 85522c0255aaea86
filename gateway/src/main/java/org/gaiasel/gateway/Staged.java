package org.gaiasel.gateway;

import java.util.List;
import java.util.Optional;
import org.gaiasel.adql.LateCalls;
import org.gaiasel.common.table.Column;
import org.gaiasel.formats.output.Info;

/**
 * A divided query whose archive parts have been run.
 *
 * @param plan {@code split} or {@code ship}
 * @param sql the local query that gives the result
 * @param texts each query that the archive answered
 * @param remarks what the archive said of its rows that a reader must know
 * @param shortfall says how the archive's cap left rows out of the result's end, if it did
 */
public record Staged(
        String plan,
        String sql,
        Optional<LateCalls> lateCalls,
        List<Column> columns,
        List<String> texts,
        List<Info> remarks,
        Optional<String> shortfall) {}
