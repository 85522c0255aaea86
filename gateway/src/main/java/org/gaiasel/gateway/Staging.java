package org.gaiasel.gateway;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.gaiasel.adql.Translation;
import org.gaiasel.adql.portable.Clauses;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.formats.output.Info;
import org.gaiasel.gateway.plan.Division;
import org.gaiasel.gateway.plan.Fetch;
import org.gaiasel.gateway.plan.Planner;
import org.gaiasel.gateway.plan.SentMap;
import org.gaiasel.gateway.plan.SentTable;
import org.gaiasel.gateway.plan.Step;
import org.gaiasel.gateway.plan.Store;
import org.gaiasel.remote.ArchiveFault;
import org.gaiasel.remote.ArchiveSettings;
import org.gaiasel.remote.QueryResult;
import org.gaiasel.remote.RemoteQuery;
import org.gaiasel.remote.TapClient;
import org.jspecify.annotations.Nullable;

/** Runs the steps of one attempt. */
final class Staging {
    private final TapClient client;
    private final Planner.Attempt attempt;
    private final Division division;
    private final LocalSide local;
    private final StagedTables tables;
    private final SentFiles uploads;
    private final boolean isLong;
    private final List<String> texts = new ArrayList<>();
    private final Set<Info> remarks = new LinkedHashSet<>();
    private final Map<Fetch, OptionalLong> tops = new HashMap<>();
    private final Map<Fetch, Long> sizes = new HashMap<>();
    private final Set<Fetch> cut = new LinkedHashSet<>();

    /** Says why an attempt cannot give the whole answer, though another may. */
    static final class GivenUp extends RuntimeException {
        private final transient @Nullable Division lastingFor;

        /** Takes the division for which the cause will hold however often it is tried, if there is one. */
        GivenUp(String why, @Nullable Division lastingFor) {
            super(why, null, false, false);
            this.lastingFor = lastingFor;
        }

        boolean isFinalFor(Division division) {
            return division.equals(lastingFor);
        }

        boolean isWorthTelling() {
            return !String.valueOf(getMessage()).isEmpty();
        }
    }

    Staging(
            TapClient client,
            Planner.Attempt attempt,
            LocalSide local,
            StagedTables tables,
            SentFiles uploads,
            boolean isLong) {
        this.client = client;
        this.attempt = attempt;
        this.division = attempt.division();
        this.local = local;
        this.tables = tables;
        this.uploads = uploads;
        this.isLong = isLong;
    }

    static String shortfall(ArchiveSettings archive, long rows) {
        return String.format(
                Locale.ROOT,
                "the archive %s cut its part of the query at its cap of %,d rows; narrow the query%s",
                archive.url(),
                rows,
                ArchiveFault.orLogIn(archive));
    }

    Staged run() throws IOException, SQLException {
        List<Step> steps = division.steps();
        Set<Fetch> widened = steps.stream()
                .flatMap(step -> step instanceof Store store ? store.widened().stream() : Stream.empty())
                .collect(toSet());
        boolean hasJoins =
                steps.size() > 1 || Trees.tables(Trees.whole(division.rest())).size() > 1;
        int next = 0;
        while (next < steps.size()) {
            local.check();
            Step step = steps.get(next++);
            if (step instanceof Fetch fetch) {
                fetch(fetch);
                if (!widened.contains(fetch)) {
                    requireWholeOrPlain(fetch);
                }
            } else if (step instanceof Store store) {
                long rows = tables.store(store.name(), store.query());
                if (store.widened().isPresent()
                        && needsMore(store, store.widened().get(), rows)) {
                    next = steps.indexOf(store.widened().get());
                }
            }
            if (hasJoins) {
                tables.analyse(step.name());
            }
        }
        Translation rest = tables.translate(division.rest());
        return new Staged(
                division.name(),
                rest.sql(),
                rest.lateCalls(),
                rest.columns(),
                texts,
                List.copyOf(remarks),
                cut.stream().findFirst().map(fetch -> shortfall(client.archive(), size(fetch))));
    }

    private void fetch(Fetch fetch) throws IOException, SQLException {
        String adql = fetch.adql(top(fetch));
        Map<String, Path> files = new HashMap<>();
        for (SentTable table : division.uploadsOf(fetch)) {
            files.put(table.name(), uploads.write(table));
        }
        boolean shipsMap = division.uploadsOf(fetch).stream().anyMatch(SentMap.class::isInstance);
        try (QueryResult result = client.run(
                new RemoteQuery(adql, files, attempt.mostRows(), isLong || shipsMap),
                rows -> tables.load(fetch, new ArchiveRows(rows, fetch.columns(), client.url())),
                local::check)) {
            if (result.rows() >= attempt.mostRows()) {
                throw new GivenUp("", null);
            }
            texts.add(adql);
            result.infos().stream()
                    .filter(info -> info.name().equals(Info.SIMULATED))
                    .forEach(remarks::add);
            sizes.put(fetch, result.rows());
            cut.remove(fetch);
            if (result.isCut()) {
                cut.add(fetch);
            }
        } catch (ArchiveFault e) {
            throw e.ofQuery(adql);
        }
    }

    private void requireWholeOrPlain(Fetch fetch) {
        if (cut.contains(fetch) && !fetch.isPlain()) {
            throw new GivenUp(
                    "the answer would be wrong, so there is none: " + shortfall(client.archive(), size(fetch)),
                    division);
        }
    }

    /** Raises the fetch's TOP to what should be enough, unless the stored query has its rows or the archive has no more. */
    private boolean needsMore(Store store, Fetch fetch, long rows) {
        long wanted = Objects.requireNonNull(Clauses.of(store.query()).top);
        if (rows >= wanted) {
            cut.remove(fetch);
            return false;
        }
        OptionalLong top = top(fetch);
        if (cut.contains(fetch) || top.isEmpty() || size(fetch) < top.getAsLong()) {
            requireWholeOrPlain(fetch);
            return false;
        }
        double more = top.getAsLong() * Math.min(30, Math.max(4, 2.0 * wanted / Math.max(1, rows)));
        tops.put(
                fetch,
                more < Math.min(client.maxRows(), RemoteQuery.ALL_ROWS)
                        ? OptionalLong.of((long) more)
                        : OptionalLong.empty());
        return true;
    }

    private OptionalLong top(Fetch fetch) {
        return tops.getOrDefault(fetch, fetch.top());
    }

    private long size(Fetch fetch) {
        return sizes.getOrDefault(fetch, 0L);
    }
}
