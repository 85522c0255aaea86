package org.gaiasel.gateway.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.gaiasel.adql.Adql;
import org.gaiasel.adql.QueryLimits;
import org.gaiasel.adql.portable.ArchiveDialect;
import org.gaiasel.adql.portable.Qualified;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Statement;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.udf.GaiaselException;

/**
 * Finds the ways to answer a query that reads both an archive's tables and something of ours.
 *
 * @param tables all that the query may name
 * @param archiveTables those of them that are the archive's
 * @param maps finds a map here by its name, or the default
 */
public record Planner(
        List<PublishedTable> tables,
        List<PublishedTable> archiveTables,
        ArchiveDialect dialect,
        boolean takesUploads,
        QueryLimits limits,
        Function<Optional<String>, SentMap.Orders> maps) {
    /** About as many bytes as a map. Past this many rows, sending the map is the cheaper way. */
    public static final long ROWS_THAT_TRAVEL = 200_000;

    /**
     * A division, to be given up for the next if the archive cuts a result or an upload is too large for it.
     *
     * @param mostRows how many rows of one result it takes before it gives up
     */
    public record Attempt(Division division, long mostRows) {}

    /**
     * Returns at least one attempt, the best first.
     *
     * @param rows how many rows of the result are of use, if not all
     */
    public List<Attempt> plan(Qualified query, OptionalLong rows) {
        Qualified flat = flattened(query);
        Demand demand = new Demand(true, rows, Optional.empty());
        BiFunction<Boolean, Boolean, Division> divide =
                (uploads, ships) -> new Division(view(flat), uploads, ships, maps).divide(flat.statement(), demand);
        Division split = divide.apply(takesUploads, false);
        if (split.lacksUpload()) {
            throw new GaiaselException(
                    "the archive takes no uploads, so it cannot match its rows with local ones, and the whole"
                            + " table would be downloaded; add a cone on the archive's table");
        }
        List<Attempt> attempts = new ArrayList<>();
        if (split.canShip() && takesUploads) {
            if (split.shipsConfined()) {
                attempts.add(new Attempt(split, ROWS_THAT_TRAVEL));
            }
            attempts.add(new Attempt(divide.apply(true, true), Long.MAX_VALUE));
        }
        attempts.add(new Attempt(split, Long.MAX_VALUE));
        if (split.hasUploads()) {
            attempts.add(new Attempt(divide.apply(false, false), Long.MAX_VALUE));
        }
        attempts.removeIf(attempt ->
                attempt.division().lacksUpload() || attempt.division().refusal().isPresent());
        if (attempts.isEmpty()) {
            throw new GaiaselException(split.refusal().orElseThrow());
        }
        return attempts;
    }

    /** Each rewriting is resolved again, which gives every range a name of its own, and every expression its type. */
    private Qualified flattened(Qualified query) {
        Qualified inlined = again(Flattening.withoutCommonTables(query.statement()));
        Statement statement = inlined.statement();
        Statement flat = each(statement, new Flattening(view(inlined))::query);
        return flat.equals(statement) ? inlined : again(flat);
    }

    private Qualified again(Statement statement) {
        return Adql.qualify(each(statement, Trees::resolvable), tables, limits);
    }

    private static Statement each(Statement statement, UnaryOperator<Query> change) {
        return new Statement(
                statement.with().stream()
                        .map(table -> new Statement.CommonTable(table.name(), List.of(), change.apply(table.query())))
                        .toList(),
                change.apply(statement.query()));
    }

    private ArchiveView view(Qualified query) {
        return new ArchiveView(query, archiveTables, dialect);
    }
}
