package org.gaiasel.tap.pages;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.gaiasel.common.samples.SampleView;
import org.gaiasel.db.internal.samples.SampleRecords;
import org.gaiasel.loader.samples.Samples;
import org.gaiasel.tap.query.TapFault;
import org.jdbi.v3.core.Jdbi;

/** The samples that visitors look at, kept in memory while they are current and there is room. Safe for many threads. */
public final class SampleViews {
    private final Jdbi jdbi;
    private final Map<Edition, SoftReference<SampleView>> known = new ConcurrentHashMap<>();

    private record Edition(String name, String definedAt) {}

    public SampleViews(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    public SampleView named(String name) {
        List<Edition> editions = jdbi.withHandle(handle -> handle.select("SELECT name, defined_at FROM gaiasel.samples")
                .map((row, context) -> new Edition(row.getString(1), row.getString(2)))
                .list());
        known.keySet().retainAll(editions);
        Edition edition = editions.stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow(() -> TapFault.badRequest("there is no sample named " + name));
        return kept(edition).orElseGet(() -> read(edition));
    }

    private Optional<SampleView> kept(Edition edition) {
        return Optional.ofNullable(known.get(edition)).map(SoftReference::get);
    }

    /** One at a time, so that a crowd takes one connection and reads a sample once. */
    private synchronized SampleView read(Edition edition) {
        return kept(edition)
                .orElseGet(() -> jdbi.withHandle(handle -> {
                    long bins = handle.select(
                                    "SELECT count(*) FROM gaiasel.sample_bins WHERE sample = ?", edition.name())
                            .mapTo(long.class)
                            .one();
                    // The other half of the heap is the queries'.
                    if (bins > Samples.mostBinsInMemory() / 2) {
                        throw TapFault.badRequest(
                                "the sample " + edition.name() + " has too many bins for this service to draw");
                    }
                    SampleView view = SampleView.of(SampleRecords.read(handle, edition.name()));
                    known.put(edition, new SoftReference<>(view));
                    return view;
                }));
    }
}
