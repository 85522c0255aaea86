package org.gaiasel.gateway;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.gaiasel.adql.QueryLimits;
import org.gaiasel.adql.Translation;
import org.gaiasel.adql.portable.Qualified;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.gateway.plan.Division;
import org.gaiasel.gateway.plan.Planner;
import org.gaiasel.gateway.plan.Store;
import org.gaiasel.remote.ArchiveCapabilities;
import org.gaiasel.remote.ArchiveFault;
import org.gaiasel.remote.TapClient;

/** A query that has been planned for the archive and us together. */
public final class DividedQuery {
    private final TapClient client;
    private final ArchiveCapabilities capabilities;
    private final Qualified query;
    private final List<Planner.Attempt> attempts;
    private final List<PublishedTable> localTables;
    private final QueryLimits limits;

    DividedQuery(
            TapClient client,
            ArchiveCapabilities capabilities,
            Qualified query,
            List<Planner.Attempt> attempts,
            List<PublishedTable> localTables,
            QueryLimits limits) {
        this.client = client;
        this.capabilities = capabilities;
        this.query = query;
        this.attempts = attempts;
        this.localTables = localTables;
        this.limits = limits;
    }

    /** Tells which tables, maps and samples the query reads. Its SQL is of no use. */
    public Translation reads() {
        return query.translation();
    }

    /** Returns the name of the plan that is tried first. */
    public String plan() {
        return attempts.get(0).division().name();
    }

    /** Returns the texts that this plan sends. */
    public List<String> texts() {
        return attempts.get(0).division().fetches().stream()
                .map(fetch -> fetch.adql(fetch.top()))
                .toList();
    }

    /** Says what may be sent beyond those. */
    public List<String> alternatives() {
        Division first = attempts.get(0).division();
        List<String> notes = new ArrayList<>();
        if (first.steps().stream()
                .anyMatch(step -> step instanceof Store store && store.widened().isPresent())) {
            notes.add("If too few rows pass here, the query is sent again with a larger TOP.");
        }
        if (attempts.get(0).mostRows() < Long.MAX_VALUE) {
            notes.add(String.format(
                    Locale.ROOT,
                    "If the archive has %,d rows or more for it, the plan is ship.",
                    Math.min(client.maxRows(), attempts.get(0).mostRows())));
        }
        return notes;
    }

    /**
     * Runs all but the last step.
     *
     * @param isLong whether to send jobs at once, without trying the archive's {@code /sync}
     */
    public Staged stage(LocalSide local, boolean isLong) throws IOException, SQLException {
        List<Staging.GivenUp> faults = new ArrayList<>();
        for (Planner.Attempt attempt : attempts) {
            // A cap that cut these rows once will cut them again.
            if (faults.stream().anyMatch(fault -> fault.isFinalFor(attempt.division()))) {
                continue;
            }
            local.handle().execute("SAVEPOINT attempt");
            StagedTables tables = new StagedTables(local.handle(), localTables, limits);
            try (SentFiles uploads = new SentFiles(client, capabilities, local, tables)) {
                return withColumnsAsWritten(new Staging(client, attempt, local, tables, uploads, isLong).run());
            } catch (Staging.GivenUp fault) {
                faults.add(fault);
                local.handle().execute("ROLLBACK TO SAVEPOINT attempt");
            }
        }
        String causes = faults.stream()
                .filter(Staging.GivenUp::isWorthTelling)
                .map(Throwable::getMessage)
                .distinct()
                .collect(joining("; also, "));
        throw new ArchiveFault(ArchiveFault.Kind.CUT, causes + advice());
    }

    private String advice() {
        boolean hasAggregate = query.statement().with().stream().anyMatch(table -> aggregates(table.query()))
                || aggregates(query.statement().query());
        boolean canShip =
                attempts.stream().anyMatch(attempt -> attempt.division().name().equals("ship"));
        return hasAggregate
                        && !canShip
                        && capabilities.takesUploads()
                        && !reads().maps().isEmpty()
                ? ". The archive itself can aggregate gaiasel_completeness_by_id and gaiasel_m10_by_id over any number of its"
                        + " rows, if the rest is standard ADQL (write a floor as a condition in WHERE); they differ from the forms by"
                        + " position near the edges of cells"
                : "";
    }

    private static boolean aggregates(Query part) {
        return Trees.has(Trees.whole(part), Trees::isAggregate);
    }

    /** The result has the columns of the query as it was written, but for what only the archive's answer could tell. */
    private Staged withColumnsAsWritten(Staged staged) {
        List<Column> written = reads().columns();
        List<Column> columns = IntStream.range(0, written.size())
                .mapToObj(i -> {
                    Column expected = written.get(i);
                    Column found = staged.columns().get(i);
                    boolean isAsExpected = expected.type() == found.type()
                            || (expected.type().isNumber() && found.type().isNumber())
                            || (expected.type() == DataType.UNICODE_TEXT
                                    && found.type().isText());
                    if (query.hasForeignCalls() || !isAsExpected) {
                        return found.named(expected.name());
                    }
                    return found.coordinateSystem() == null ? expected : expected.in(found.coordinateSystem());
                })
                .toList();
        return new Staged(
                staged.plan(),
                staged.sql(),
                staged.lateCalls(),
                columns,
                staged.texts(),
                staged.remarks(),
                staged.shortfall());
    }
}
