package org.gaiasel.loader.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gaiasel.common.Progress;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.release.ReleaseClue;
import org.gaiasel.common.release.ReleaseClues;
import org.gaiasel.common.samples.NamedSample;
import org.gaiasel.common.samples.SampleOrigin;
import org.gaiasel.db.internal.samples.SampleEntry;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.loader.samples.CountQuery.Dimension;
import org.gaiasel.remote.Cone;
import org.gaiasel.remote.RemoteCone;
import org.gaiasel.remote.TapClient;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.samples.BinCounts;
import org.gaiasel.udf.internal.samples.CountedSample;
import org.gaiasel.udf.internal.samples.SampleFootprint;

/**
 * Counts samples at an archive and stores them here. Only counts travel, and a row's cell is that of its id.
 *
 * @param cache where an unfinished count is kept
 */
public record ArchiveSamples(Samples samples, TapClient client, Path cache, Progress progress) {
    private static final Cone WHOLE_SKY = new Cone(0, 0, 180);
    /** A table with counts in every cell of this order or a finer one is taken to cover the sky, which saves a pass. */
    private static final int TELLING_ORDER = 4;

    /** As {@link Samples#define}. After an interruption the same call goes on where the last one ended. */
    public SampleEntry define(SampleDefinition definition, Map<Role, String> named, boolean replace)
            throws IOException {
        RemoteCone source =
                new RemoteCone(definition.table(), Objects.requireNonNullElse(definition.cone(), WHOLE_SKY), named);
        requireDr3(definition.table());
        samples.requireFree(definition, origin(definition, false), replace);
        SampleFootprint sky = definition.coneFootprint().orElse(SampleFootprint.WHOLE_SKY);

        SlicedCount count = new SlicedCount(client, query(definition, source), sky, cache);
        BinCounts.Collector bins = new BinCounts.Collector(definition.grid(), 0);
        count.run(
                "Counting " + definition.table(),
                progress,
                bin -> bins.add(bin.cell(), bin.g(), bin.colour(), bin.n(), bin.k()));
        if (bins.isEmpty()) {
            Files.delete(count.journalFile());
            throw new GaiaselException(
                    "no row of " + definition.table() + " lies in the bins; " + definition.whatToCheck());
        }
        BinCounts counts = bins.finish();

        CountQuery ofCells = new CountQuery(
                source.table(), source.column(Role.SOURCE_ID), SampleFootprint.TABLE_ORDER, List.of(), null, null);
        SlicedCount cells = new SlicedCount(client, ofCells, sky, cache);
        if (definition.cone() == null && !coversTheSky(counts)) {
            int[] rows = new int[(int) Healpix.cellCount(SampleFootprint.TABLE_ORDER)];
            cells.run(
                    "Finding its footprint",
                    progress,
                    bin -> rows[bin.cell()] = (int) Math.min(bin.n(), Integer.MAX_VALUE));
            sky = SampleFootprint.ofTable(rows);
        }
        SampleEntry stored = samples.store(
                new NamedSample(
                        definition.name(),
                        origin(definition, count.isSimulated()),
                        new CountedSample(counts, sky, definition.estimate())),
                replace);
        Files.deleteIfExists(count.journalFile());
        Files.deleteIfExists(cells.journalFile());
        return stored;
    }

    private CountQuery query(SampleDefinition definition, RemoteCone source) {
        List<Dimension> dimensions = new ArrayList<>(List.of(new Dimension(source.column(Role.G), definition.gBins())));
        SampleDefinition.Colour colour = definition.colour();
        if (colour != null) {
            dimensions.add(new Dimension(CountQuery.whole("--colour", colour.expression()), colour.bins()));
        }
        String condition = CountQuery.whole("--where", definition.condition());
        String sky = source.cone().radiusDeg() >= WHOLE_SKY.radiusDeg()
                ? null
                : source.cone().condition(source.column(Role.RA), source.column(Role.DEC), client.hasGeometry());
        return new CountQuery(
                source.table(), source.column(Role.SOURCE_ID), definition.order(), dimensions, sky, condition);
    }

    private SampleOrigin origin(SampleDefinition definition, boolean isSimulated) {
        return new SampleOrigin(definition.table(), definition.condition(), isSimulated, client.url(), null);
    }

    private static boolean coversTheSky(BinCounts counts) {
        int bits = 2 * (counts.grid().order() - TELLING_ORDER);
        return bits >= 0
                && IntStream.range(0, counts.size())
                                .map(i -> counts.cell(i) >> bits)
                                .distinct()
                                .count()
                        == Healpix.cellCount(TELLING_ORDER);
    }

    private static void requireDr3(String table) {
        Release release =
                ReleaseClues.inTableName(table).map(ReleaseClue::release).orElse(Release.DR3);
        if (!release.hasSourcesOf(Release.DR3)) {
            throw new GaiaselException(table + " is of Gaia " + release.name()
                    + ", and a sample is of DR3's sources; count a table of DR3");
        }
    }
}
