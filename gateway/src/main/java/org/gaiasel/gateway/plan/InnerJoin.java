package org.gaiasel.gateway.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gaiasel.adql.portable.Clauses;
import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.portable.SkyTest;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.Junction;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.adql.syntax.TableReference.Join;
import org.gaiasel.adql.syntax.TableReference.JoinKind;
import org.gaiasel.adql.syntax.TableReference.Named;

/**
 * Divides tables that are joined by conditions alone. The archive gets each condition that it can test. A local table
 * that narrows its rows is numbered and uploaded, and the archive's rows come back with the numbers that they matched.
 */
final class InnerJoin {
    private final Division division;
    private final ArchiveView view;
    private final FromDivider from;
    private final Demand demand;
    private final boolean isWholeClause;
    private final List<TableReference> there;
    private final List<TableReference> here;
    private final Set<String> far;
    private final List<Expression> conditions;
    private final List<SentRows> uploads = new ArrayList<>();
    private final List<Fetch> fetches = new ArrayList<>();
    private final List<Expression> ties = new ArrayList<>();

    InnerJoin(
            Division division,
            FromDivider from,
            List<TableReference> tables,
            List<Expression> conditions,
            Demand demand,
            boolean isWholeClause) {
        this.division = division;
        this.view = division.view();
        this.from = from;
        this.demand = demand;
        this.isWholeClause = isWholeClause;
        this.there = tables.stream().filter(view::holds).toList();
        this.here = new ArrayList<>(
                tables.stream().filter(table -> !there.contains(table)).toList());
        this.far = Trees.ranges(there);
        this.conditions = new ArrayList<>(conditions);
    }

    Joined divide(boolean isNullable) {
        if (!there.isEmpty()) {
            new SemiJoins(division, far, isConfined()).send(conditions);
            chooseUploads();
            List<TableReference> all = new ArrayList<>(there);
            uploads.forEach(upload -> all.add(upload.store().table()));
            List<Expression> sendable = conditions.stream()
                    .flatMap(test -> implied(test, uploaded(), far).stream())
                    .toList();
            // An archive's own joins come first, so that none needs parentheses.
            all.sort(Comparator.comparing(table -> !(table instanceof Join)));
            for (List<TableReference> group : Sets.connected(all, sendable)) {
                if (group.stream().anyMatch(there::contains)) {
                    fetches.add(fetch(group, isNullable));
                }
            }
        }
        List<TableReference> tables =
                Stream.concat(fetches.stream().map(Fetch::table), here.stream()).toList();
        return new Joined(tables, conditions).and(ties);
    }

    List<Fetch> fetches() {
        return fetches;
    }

    /** Whether nothing is left to test, and no table to join but those whose rows the archive has matched. */
    boolean isExact() {
        return conditions.isEmpty() && here.size() == ties.size();
    }

    private boolean isConfined() {
        return Confinement.confines(
                there,
                conditions.stream()
                        .flatMap(test -> implied(test, List.of(), far).stream())
                        .toList());
    }

    private void chooseUploads() {
        boolean isConfined = isConfined();
        List<TableReference> storable =
                here.stream().filter(table -> from.canStore(List.of(table))).toList();
        List<Expression> amongThem = conditions.stream()
                .filter(test -> Sets.liesIn(test, Trees.ranges(storable)))
                .toList();
        List<List<TableReference>> groups = Sets.connected(storable, amongThem);
        List<Set<String>> candidates = Stream.concat(
                        groups.stream().map(Trees::ranges),
                        demand.outside().stream().map(store -> Set.of(store.range())))
                .toList();
        List<Expression> links = conditions.stream()
                .flatMap(test -> implied(test, candidates, far).stream())
                .filter(test -> !isConfined || Confinement.isMatch(test))
                .toList();
        Predicate<Set<String>> narrows =
                ranges -> links.stream().anyMatch(test -> Sets.touches(test, ranges)) && division.mayUpload(isConfined);
        for (List<TableReference> group : groups) {
            // Our maps cover the sky, so they narrow nothing unless a condition narrows them.
            boolean isMap = group.stream()
                    .allMatch(table -> table instanceof Named named
                            && Trees.tableName(named).schema().equals("gaiasel"));
            boolean isFiltered = amongThem.stream().anyMatch(test -> Sets.liesIn(test, Trees.ranges(group)));
            if ((!isMap || (isFiltered && !isConfined)) && narrows.test(Trees.ranges(group))) {
                Store store = from.store(group, conditions);
                here.removeAll(group);
                here.add(store.table());
                uploads.add(division.send(store));
            }
        }
        demand.outside()
                .filter(store -> narrows.test(Set.of(store.range())))
                .ifPresent(store -> uploads.add(division.send(store)));
        conditions.replaceAll(from::captured);
    }

    private List<Set<String>> uploaded() {
        return uploads.stream().map(upload -> Set.of(upload.store().range())).toList();
    }

    /**
     * Returns as much of a condition as the archive can test: all of it, or something weaker that follows from it.
     *
     * @param local the ranges of each upload
     */
    private Optional<Expression> implied(Expression test, List<Set<String>> local, Set<String> remote) {
        Expression tried = test;
        for (Set<String> ranges : local) {
            tried = SentRows.tried(view, tried, ranges);
        }
        if (view.tests(tried, Sets.union(remote, Set.of(ArchiveView.SENT_RANGE)))) {
            return Optional.of(test).filter(whole -> Sets.touches(whole, remote) && !Trees.hasRandom(whole));
        }
        if (!(test instanceof Junction junction)) {
            return Optional.empty();
        }
        List<Expression> parts = junction.operands().stream()
                .flatMap(part -> implied(part, local, remote).stream())
                .toList();
        if (junction.isAnd()) {
            return Optional.ofNullable(Nodes.all(parts));
        }
        return parts.size() == junction.operands().size()
                ? Optional.of(new Junction(Nodes.NOWHERE, false, parts))
                : Optional.empty();
    }

    private Fetch fetch(List<TableReference> group, boolean isNullable) {
        List<SentRows> linked = uploads.stream()
                .filter(upload -> group.contains(upload.store().table()))
                .toList();
        Set<String> own = Trees.ranges(group.stream().filter(there::contains).toList());
        // RAND() is drawn for each row of the whole clause, so the archive may draw it only if it has that.
        boolean hasAllRows = isWholeClause
                && !isNullable
                && group.size() == there.size() + here.size()
                && demand.outside().isEmpty();
        List<Expression> sent = new ArrayList<>();
        for (Expression test : List.copyOf(conditions)) {
            Optional<Expression> part =
                    hasAllRows && view.tests(test, own) ? Optional.of(test) : implied(test, uploaded(), own);
            part.ifPresent(
                    found -> sent.add(linked.stream().reduce(found, (each, upload) -> upload.sent(each), (a, b) -> b)));
            if (part.equals(Optional.of(test))) {
                conditions.remove(test);
            }
        }
        if (linked.isEmpty() && !Confinement.confines(group, sent)) {
            conditions.stream().filter(test -> Sets.liesIn(test, own)).forEach(this::refuseLostShape);
        }
        List<TableReference> tables = group.stream()
                .map(table -> linked.stream()
                        .filter(upload -> upload.store().table().equals(table))
                        .map(upload -> upload.table(upload.name()))
                        .findFirst()
                        .orElse(table))
                .toList();
        Fetch fetch = from.add(
                new Fetch(view, division.newColumns(), joined(tables, sent), linked, isNullable, demand.isPlain()));
        division.noteArchiveRange(fetch.range());
        ties.addAll(fetch.ties());
        return fetch;
    }

    private void refuseLostShape(Expression test) {
        if (SkyTest.isWithinShape(test) && !Trees.has(test, Trees::isOurs)) {
            view.obstacle(test)
                    .ifPresent(
                            what -> division.refuse(
                                    "the archive has no " + what
                                            + ", so it cannot test this region, and the whole table would be downloaded; add a cone that holds the region"));
        }
    }

    /** Joins the tables in their order, each ON the conditions that tie it to those before. */
    private static Clauses joined(List<TableReference> tables, List<Expression> conditions) {
        List<Expression> rest = new ArrayList<>(conditions);
        TableReference joined = tables.get(0);
        for (TableReference next : tables.subList(1, tables.size())) {
            Set<String> before = Trees.ranges(joined);
            Set<String> added = Trees.ranges(next);
            List<Expression> on = rest.stream()
                    .filter(test -> Sets.liesIn(test, Sets.union(before, added))
                            && Sets.touches(test, before)
                            && Sets.touches(test, added))
                    .toList();
            rest.removeAll(on);
            joined = Nodes.join(joined, JoinKind.INNER, next, on);
        }
        return new Clauses(List.of(), List.of(joined), rest);
    }
}
