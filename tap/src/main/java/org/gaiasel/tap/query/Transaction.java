package org.gaiasel.tap.query;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gaiasel.adql.Adql;
import org.gaiasel.adql.LateCalls;
import org.gaiasel.adql.Translation;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.db.internal.maps.MapEntry;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.formats.output.Info;
import org.gaiasel.gateway.DividedQuery;
import org.gaiasel.gateway.Gateway;
import org.gaiasel.gateway.LocalSide;
import org.gaiasel.gateway.Route;
import org.gaiasel.gateway.Staged;
import org.gaiasel.tap.query.HeldMaps.HeldMap;
import org.gaiasel.tap.upload.UploadFolder;
import org.gaiasel.tap.upload.UploadTables;
import org.jdbi.v3.core.Handle;
import org.postgresql.PGConnection;

/** One try at a query in our database: its uploads, the archive's parts if it has any, and the query that gives the rows. */
record Transaction(
        Handle handle,
        PGConnection connection,
        Cancellation cancellation,
        Limits limits,
        QueryBudget budget,
        HeldMaps heldMaps)
        implements LocalSide {
    private static final int LONG_QUERY = 10_000;
    private static final Object LONG_TRANSLATION = new Object();

    /** The query that gives the rows. Its offset is the expression of the {@link MapsGuard}. */
    private record Result(String sql, Optional<LateCalls> lateCalls, List<Column> columns, String offset) {}

    /** The uploads are stored first, since only then are the types of their columns certain. */
    Outcome answerLocally(List<PublishedTable> published, List<String> warnings, UploadFolder folder, Delivery delivery)
            throws SQLException, IOException {
        String adql = delivery.request().adql();
        UploadTables uploads = new UploadTables(handle, folder, limits.uploadBytes(), cancellation::check);
        List<PublishedTable> uploaded = uploads.store(delivery.request().uploads());
        List<PublishedTable> known =
                Stream.concat(published.stream(), uploaded.stream()).toList();
        Translation translation = oneLongAtATime(adql, () -> Adql.translate(adql, known, limits.text()));
        uploaded.forEach(
                table -> uploads.prepare(table, translation.skySearched().contains(table.name())));
        handle.execute("SET TRANSACTION READ ONLY");
        String offset = MapsGuard.offset(translation, handle);
        List<Info> infos = new ArrayList<>(Provenance.of(adql, translation, handle));
        warnings.forEach(warning -> infos.add(Info.warning(warning)));
        return deliver(
                new Result(translation.sql(), translation.lateCalls(), translation.columns(), offset),
                infos,
                Optional.empty(),
                delivery);
    }

    /** The guard is taken before any part runs, so that every part has read the same maps. */
    Outcome answerWith(Gateway gateway, Route route, UploadFolder folder, Delivery delivery)
            throws SQLException, IOException {
        QueryRequest request = delivery.request();
        UploadTables uploads = new UploadTables(handle, folder, limits.uploadBytes(), cancellation::check);
        List<PublishedTable> uploaded = uploads.store(request.uploads());
        uploaded.forEach(table -> uploads.prepare(table, false));
        DividedQuery query = oneLongAtATime(
                request.adql(), () -> gateway.divide(route, uploaded, request.maxRows(), limits.text(), handle));
        String offset = MapsGuard.offset(query.reads(), handle);
        requireMaps(query.reads());
        List<Info> infos = new ArrayList<>(Provenance.of(request.adql(), query.reads(), handle));
        // The transaction lies idle while the archive works.
        handle.execute("SET LOCAL idle_in_transaction_session_timeout = 0");
        Staged staged = query.stage(this, delivery.channel() == Channel.JOB);
        infos.addAll(Provenance.ofArchive(gateway.archive(), staged.plan(), staged.texts(), staged.remarks(), infos));
        handle.execute("SET TRANSACTION READ ONLY");
        return deliver(
                new Result(staged.sql(), staged.lateCalls(), staged.columns(), offset),
                infos,
                staged.shortfall(),
                delivery);
    }

    @Override
    public Rows rows(Translation query) throws SQLException {
        budget.fit(query.sql(), handle);
        ResultRows rows = new ResultRows(query.columns(), Long.MAX_VALUE, cancellation, budget);
        rows.start(connection, query.sql(), "0");
        return rows;
    }

    @Override
    public void check() {
        cancellation.check();
    }

    /** A map that is missing is found now, and not after the archive has done its work. */
    private void requireMaps(Translation query) {
        List<MapEntry> maps = query.maps().isEmpty() ? List.of() : MapStore.list(handle);
        query.maps().named().forEach(name -> MapStore.require(maps, name));
        if (query.maps().readsDefault()) {
            MapStore.requireDefault(maps);
        }
    }

    private Outcome deliver(Result result, List<Info> infos, Optional<String> shortfall, Delivery delivery)
            throws SQLException, IOException {
        budget.fit(result.sql(), handle);
        long maxRows = delivery.request().maxRows();
        // A command would read a map into memory for its one query, which is slower unless it has many rows.
        List<HeldMap> maps = result.lateCalls()
                .filter(any -> delivery.channel() != Channel.COMMAND && maxRows > 0)
                .map(this::mapsOf)
                .orElse(List.of());
        if (maps.isEmpty()) {
            try (ResultRows rows = new ResultRows(result.columns(), maxRows, cancellation, budget)) {
                rows.start(connection, result.sql(), result.offset());
                return delivery.deliver(rows, infos, rows::isCut, shortfall);
            }
        }
        LateCalls late = result.lateCalls().orElseThrow();
        List<Column> sent = Stream.concat(result.columns().stream(), late.extraColumns().stream())
                .toList();
        try (ResultRows rows = new ResultRows(sent, maxRows, cancellation, budget)) {
            rows.start(connection, late.sql(), result.offset());
            ComputedRows computed = new ComputedRows(rows, result.columns(), late.calls(), maps);
            computed.checkAhead();
            return delivery.deliver(computed, infos, rows::isCut, shortfall);
        }
    }

    /** Returns the map of each call, or none if any must be left to the database. The guard was taken before this. */
    private List<HeldMap> mapsOf(LateCalls late) {
        List<MapEntry> entries = MapStore.list(handle);
        List<HeldMap> maps = late.calls().stream()
                .flatMap(call -> heldMaps.find(call.map(), entries, handle).stream())
                .toList();
        return maps.size() == late.calls().size() ? maps : List.of();
    }

    /** The trees of a long query can take a hundred megabytes, so only one is held at a time. */
    static <T> T oneLongAtATime(String adql, Supplier<T> work) {
        if (adql.length() < LONG_QUERY) {
            return work.get();
        }
        synchronized (LONG_TRANSLATION) {
            return work.get();
        }
    }
}
