package org.gaiasel.loader.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gaiasel.common.Progress;
import org.gaiasel.common.Sha256;
import org.gaiasel.common.table.Rows;
import org.gaiasel.loader.samples.CountJournal.Bin;
import org.gaiasel.loader.samples.CountJournal.Slice;
import org.gaiasel.remote.ArchiveFault;
import org.gaiasel.remote.QueryResult;
import org.gaiasel.remote.TapClient;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.SourceId;
import org.gaiasel.udf.internal.samples.SampleFootprint;

/** One pass over an archive's table in slices of {@code source_id}, each as wide as the archive's limits allow. */
final class SlicedCount {
    private static final int SKY = (int) Healpix.cellCount(SourceId.ORDER);
    /** Archives end a query after a minute, and the next slice may be denser. */
    private static final Duration SLOW = Duration.ofSeconds(40);
    /** If a slice of one order-7 cell is too slow, its width is not the cause. */
    private static final int NARROWEST_FOR_TIME = 1 << 10;
    /** After a slice was too wide, so many pass before a wider one is tried. */
    private static final int PATIENCE = 4;

    private final TapClient client;
    private final CountQuery query;
    private final long[] sky;
    private final Path journalFile;
    /** The bins of a cell that a slice has ended in. */
    private final Map<List<Integer>, Bin> open = new HashMap<>();

    private int start;
    private boolean isSimulated;

    /** Widths and progress are measured in the cells of the sky where the rows lie. */
    SlicedCount(TapClient client, CountQuery query, SampleFootprint sky, Path cache) {
        this.client = client;
        this.query = query;
        this.sky = sky.edges();
        String identity = query.adql(0, SKY, query.condition() != null);
        this.journalFile = TapClient.folder(client.archive(), cache)
                .resolve("counts")
                .resolve(HexFormat.of().formatHex(Sha256.newDigest().digest(identity.getBytes(UTF_8)), 0, 16));
    }

    /** Returns the file from which it resumes, for the caller to delete once the counts are safe. */
    Path journalFile() {
        return journalFile;
    }

    boolean isSimulated() {
        return isSimulated;
    }

    /** Hands over each bin once, with its whole counts. */
    void run(String what, Progress progress, Consumer<Bin> use) throws IOException {
        try (CountJournal journal = new CountJournal(journalFile)) {
            journal.replay(slice -> accept(slice, use));
            String resuming = start == 0 ? "" : ", resuming at " + percent() + "%";
            try (Progress.Stage stage = progress.beginPercent(what + resuming)) {
                long width = SKY / 48;
                for (int calm = PATIENCE; start < SKY; ) {
                    stage.reached(percent());
                    int end = cellAfter(cellsBelow(start) + width);
                    long began = System.nanoTime();
                    Slice slice;
                    try {
                        slice = count(end);
                    } catch (ArchiveFault e) {
                        width = narrower(cellsBelow(end) - cellsBelow(start), e);
                        calm = 0;
                        continue;
                    }
                    journal.append(slice);
                    accept(slice, use);
                    long nanos = System.nanoTime() - began;
                    if (nanos > 2 * SLOW.toNanos()) {
                        width = Math.max(width / 2, 1);
                    } else if (++calm > PATIENCE
                            && nanos < SLOW.toNanos() / 2
                            && slice.bins().size() < client.maxRows() / 3) {
                        width = Math.min(2 * width, SKY);
                    }
                }
                stage.reached(100);
            }
        }
    }

    private long narrower(long width, ArchiveFault fault) {
        boolean helps = switch (fault.kind()) {
            case CUT -> width > 1;
            case TOO_SLOW -> width > NARROWEST_FOR_TIME;
            default -> false;
        };
        if (!helps) {
            throw start == 0
                    ? fault
                    : new GaiaselException(
                            fault.getMessage() + "\n" + percent()
                                    + "% is counted; the same command goes on from there.",
                            fault);
        }
        return width / 2;
    }

    private void accept(Slice slice, Consumer<Bin> use) {
        for (Bin bin : slice.bins()) {
            open.merge(
                    List.of(bin.cell(), bin.g(), bin.colour()),
                    bin,
                    (a, b) -> new Bin(a.cell(), a.g(), a.colour(), a.n() + b.n(), a.k() + b.k()));
        }
        int unfinished = slice.end() >> (2 * (SourceId.ORDER - query.order()));
        open.values().stream().filter(bin -> bin.cell() < unfinished).forEach(use);
        open.values().removeIf(bin -> bin.cell() < unfinished);
        start = slice.end();
        isSimulated |= slice.isSimulated();
    }

    private Slice count(int end) throws IOException {
        Map<List<Integer>, Long> parents = new HashMap<>();
        Map<List<Integer>, Long> selected = new HashMap<>();
        // The selected rows come first, so that a mistake in the condition shows at once.
        if (query.condition() != null) {
            fetch(end, true, selected);
        }
        boolean saysSimulated = fetch(end, false, parents);
        if (selected.entrySet().stream().anyMatch(bin -> bin.getValue() > parents.getOrDefault(bin.getKey(), 0L))) {
            // So shows a cap that the archive neither declares nor flags.
            throw new ArchiveFault(
                    ArchiveFault.Kind.CUT,
                    "the archive " + client.url() + " counts more selected rows than parent rows");
        }
        List<Bin> bins = new ArrayList<>();
        parents.forEach(
                (key, n) -> bins.add(new Bin(key.get(0), key.get(1), key.get(2), n, selected.getOrDefault(key, 0L))));
        return new Slice(end, saysSimulated, bins);
    }

    /** Returns whether the archive says that its rows are simulated. */
    private boolean fetch(int end, boolean isOfSelected, Map<List<Integer>, Long> counts) throws IOException {
        int dimensions = query.dimensions().size();
        int bits = 2 * (SourceId.ORDER - query.order());
        try (QueryResult result = client.whole(query.adql(start, end, isOfSelected), "counts.vot", "use fewer bins");
                Rows rows = result.open()) {
            while (rows.next()) {
                Integer[] key = {(int) whole(rows, 0, start >> bits, (end - 1) >> bits), 0, 0};
                for (int i = 1; i <= dimensions; i++) {
                    key[i] = (int) whole(
                            rows, i, 0, query.dimensions().get(i - 1).bins().count() - 1);
                }
                counts.merge(List.of(key), whole(rows, dimensions + 1, 1, Long.MAX_VALUE), Long::sum);
            }
            return result.isSimulated();
        }
    }

    private long whole(Rows rows, int column, long least, long most) {
        Object value = column < rows.columns().size() ? rows.get(column) : null;
        if (value instanceof Number number
                && number.doubleValue() == (double) number.longValue()
                && number.longValue() >= least
                && number.longValue() <= most) {
            return number.longValue();
        }
        throw new GaiaselException(
                "the archive %s gave %s in column %d of its counts, which cannot be; is %s a 64-bit integer there?"
                        .formatted(client.url(), value, column + 1, query.id()));
    }

    private long percent() {
        return 100 * cellsBelow(start) / Math.max(1, cellsBelow(SKY));
    }

    private long cellsBelow(int cell) {
        long cells = 0;
        for (int i = 0; i < sky.length && sky[i] < cell; i += 2) {
            cells += Math.min(sky[i + 1], cell) - sky[i];
        }
        return cells;
    }

    /** The last slice runs to the end, since an id may name a cell a little way from its position. */
    private int cellAfter(long cells) {
        long left = cells;
        for (int i = 0; i < sky.length; i += 2) {
            if (left < sky[i + 1] - sky[i]) {
                return (int) (sky[i] + left);
            }
            left -= sky[i + 1] - sky[i];
        }
        return SKY;
    }
}
