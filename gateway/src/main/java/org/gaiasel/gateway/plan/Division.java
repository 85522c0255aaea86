package org.gaiasel.gateway.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaiasel.adql.portable.Clauses;
import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.Call;
import org.gaiasel.adql.syntax.Name;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Rewrite;
import org.gaiasel.adql.syntax.Statement;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.adql.syntax.TableReference.Named;
import org.jspecify.annotations.Nullable;

/** One way to divide a query: the steps that fill temporary tables, in their order, and the local query that follows. */
public final class Division {
    private final ArchiveView view;
    private final boolean uploads;
    private final boolean ships;
    private final Function<Optional<String>, SentMap.Orders> maps;
    private final List<Step> steps = new ArrayList<>();
    private final Map<String, SentTable> sent = new HashMap<>();
    private final Map<SentMap.Orders, SentMap> sentMaps = new HashMap<>();
    private final Set<String> archiveRanges = new HashSet<>();
    private int ranges;
    private int sentRanges;
    private boolean canShip;
    private boolean shipsConfined = true;
    private boolean lacksUpload;
    private @Nullable String refusal;
    private @Nullable Query rest;

    Division(ArchiveView view, boolean uploads, boolean ships, Function<Optional<String>, SentMap.Orders> maps) {
        this.view = view;
        this.uploads = uploads;
        this.ships = ships;
        this.maps = maps;
    }

    /** Returns {@code split} or {@code ship}. */
    public String name() {
        return ships ? "ship" : "split";
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }

    public List<Fetch> fetches() {
        return steps.stream()
                .filter(Fetch.class::isInstance)
                .map(Fetch.class::cast)
                .toList();
    }

    public Query rest() {
        return Objects.requireNonNull(rest);
    }

    public List<SentTable> uploadsOf(Fetch fetch) {
        return Trees.tables(Trees.whole(fetch.query())).stream()
                .map(Trees::tableName)
                .filter(table -> table.schema().equals(ArchiveView.SENT))
                .distinct()
                .map(table -> Objects.requireNonNull(sent.get(table.table())))
                .toList();
    }

    /** A table of WITH that is left is one whose uses must all see the same rows, so it is stored. */
    Division divide(Statement statement, Demand demand) {
        Map<List<Name>, Store> common = new HashMap<>();
        Rewrite toStores = new Rewrite() {
            @Override
            public TableReference table(TableReference table) {
                Store store = table instanceof Named named ? common.get(named.path()) : null;
                if (store != null && archiveRanges.contains(store.range())) {
                    archiveRanges.add(Trees.range(table));
                }
                return store == null ? super.table(table) : Nodes.table(store.name(), Trees.range(table));
            }
        };
        for (Statement.CommonTable table : statement.with()) {
            Query query = new SelectDivider(this).divide(toStores.query(table.query()), Demand.WHOLE);
            common.put(List.of(table.name()), add(new Store(newColumns(), query)));
        }
        rest = new SelectDivider(this).divide(toStores.query(statement.query()), demand);
        Stream.of(
                        steps.stream().filter(Store.class::isInstance).map(store -> ((Store) store).query()),
                        sent.values().stream()
                                .filter(SentRows.class::isInstance)
                                .map(rows -> ((SentRows) rows).query()),
                        Stream.of(rest()))
                .flatMap(queries -> queries)
                .flatMap(query -> Trees.parts(Trees.whole(query)).stream())
                .forEach(this::requireOurs);
        return this;
    }

    ArchiveView view() {
        return view;
    }

    SelectList newColumns() {
        return new SelectList(view, "s" + ++ranges);
    }

    String newSentRange() {
        return ArchiveView.SENT_RANGE + ++sentRanges;
    }

    <T extends Step> T add(T step) {
        if (step instanceof Store store
                && Trees.tables(Trees.whole(store.query())).stream()
                        .anyMatch(table -> archiveRanges.contains(Trees.range(table)))) {
            archiveRanges.add(store.range());
        }
        steps.add(step);
        return step;
    }

    void noteArchiveRange(String range) {
        archiveRanges.add(range);
    }

    /** Asks to upload rows that would narrow the archive's. Doing without is possible only if those are few anyway. */
    boolean mayUpload(boolean isConfined) {
        lacksUpload |= !uploads && !isConfined;
        return uploads;
    }

    SentRows send(Store store) {
        SentRows rows = new SentRows(view, store, new SelectList(view, newSentRange()));
        sent.put(rows.name(), rows);
        return rows;
    }

    /** Takes a map's name, or nothing for the default. */
    SentMap sendMap(Optional<String> name) {
        SentMap map = sentMaps.computeIfAbsent(
                maps.apply(name), orders -> new SentMap("map" + (sentMaps.size() + 1), orders));
        sent.put(map.name(), map);
        return map;
    }

    /** Notes that a SELECT could be shipped, and says whether it is to be. */
    boolean ships(Clauses select) {
        canShip = true;
        shipsConfined &= Confinement.confines(select.from, select.where);
        return ships;
    }

    boolean canShip() {
        return canShip;
    }

    /** Whether all that could be shipped is over rows that may be few enough to travel. */
    boolean shipsConfined() {
        return shipsConfined;
    }

    boolean hasUploads() {
        return fetches().stream().anyMatch(fetch -> !uploadsOf(fetch).isEmpty());
    }

    /** Whether it would download a table that an upload could have narrowed. */
    boolean lacksUpload() {
        return lacksUpload;
    }

    void refuse(String why) {
        refusal = refusal == null ? why : refusal;
    }

    Optional<String> refusal() {
        return Optional.ofNullable(refusal);
    }

    private void requireOurs(Expression part) {
        if (part instanceof Call call && Trees.isForeign(call)) {
            refuse("unknown function " + call.name()
                    + "; gaiasel does not have it, and the archive can compute it only from"
                    + " its own columns, before any function of gaiasel's; call it in a subquery of its own");
        } else if (Boxes.isTest(part) && Sets.touches(part, archiveRanges)) {
            refuse(
                    "a BOX on an archive's table has the archive's meaning, but the archive cannot test this one; move it into"
                            + " the WHERE of the SELECT that reads that table, or use CIRCLE or ranges of ra and dec");
        }
    }
}
