package org.gaiasel.adql;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;

/**
 * A query that is ready to run.
 *
 * @param sql one SELECT with no parameters and no semicolon, which can stand in parentheses as a subquery. Its columns
 *     are named {@code c1}, {@code c2} and so on. Its strings may hold {@code ?} or {@code :x}, so give it to a plain
 *     statement or to COPY
 * @param columns the result's columns, with unique names and exactly the types that PostgreSQL sends
 * @param tables the tables that the query reads
 * @param skySearched the ADQL names of the tables whose sky index the query can use
 */
public record Translation(
        String sql,
        List<Column> columns,
        MapsRead maps,
        SamplesRead samples,
        List<PublishedTable> tables,
        Set<TableName> skySearched,
        Optional<LateCalls> lateCalls) {}
