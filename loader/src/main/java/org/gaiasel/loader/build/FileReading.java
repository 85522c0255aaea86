package org.gaiasel.loader.build;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.release.ReleaseClue;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.TableFiles;
import org.gaiasel.formats.table.gaia.RoleReport;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.gaia.TracerRows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable.Part;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;
import org.jspecify.annotations.Nullable;

/** Reads files into {@link Spill}s: in parts and quickly if it can, and not at all where an earlier build has. */
record FileReading(Model model, Sizes sizes, WorkFolder work, BuildThreads workers) {
    /** Raised by any change to what a spill holds, so that none from another version is resumed. */
    private static final int VERSION = 2;

    private static final String WHOLE = "whole";

    /** The tracers of one file. */
    record Found(
            Input input,
            Spill spill,
            boolean isSimulated,
            @Nullable Release release) {}

    /** Returns about how many of a file's bytes an earlier build has read, without opening anything. */
    long bytesResumed(Input input) {
        if (Files.exists(work.file(key(input, WHOLE)))) {
            return input.size();
        }
        long parts = LongStream.rangeClosed(0, input.size() / sizes.partBytes())
                .filter(i -> Files.exists(work.file(key(input, part(i)))))
                .count();
        return Math.min(input.size(), parts * sizes.partBytes());
    }

    /** Progress counts only the bytes beyond {@link #bytesResumed}, so that the time left is judged by real work. */
    Found read(Input input, SharedStage.Share progress) {
        long bytesToRead = input.size() - bytesResumed(input);
        TableFile table = TableFile.of(input);
        Roles roles = Roles.of(table, input);
        try (Rows first = table.guessedRows()) {
            TracerRows.check(first, roles, model).forEach(input::warn);
        }
        AtomicLong sentinels = new AtomicLong();
        Spill spill = resumed(input, WHOLE)
                .or(() -> inParts(input, table, roles, sentinels, progress))
                .orElseGet(() -> {
                    sentinels.set(0);
                    input.reportTo(progress);
                    // The pass that settles the types of a CSV file can change its columns.
                    table.rows().close();
                    return spill(input, WHOLE, table::rows, Roles.of(table, input), sentinels);
                });
        RoleReport.sentinels(sentinels.get()).ifPresent(input::warn);
        progress.reached(bytesToRead);
        if (!TableFiles.isPartition(input.path()) && spill.unplaced() == 0) {
            spill.census().requireTracers(input.name(), model);
        }
        return new Found(
                input,
                spill,
                Roles.areSimulated(roles.columns()),
                roles.release().map(ReleaseClue::release).orElse(null));
    }

    private Optional<Spill> inParts(
            Input input, TableFile table, Roles roles, AtomicLong sentinels, SharedStage.Share progress) {
        List<Part> parts = table.parts(sizes.partBytes());
        if (parts.size() == 1) {
            input.reportTo(progress);
        }
        AtomicBoolean hasFailed = new AtomicBoolean();
        List<Optional<Spill>> spills =
                workers.map(IntStream.range(0, parts.size()).boxed().toList(), i -> {
                    String part = parts.size() == 1 ? WHOLE : part(i);
                    try {
                        return resumed(input, part).or(() -> {
                            Optional<Spill> spill = hasFailed.get()
                                    ? Optional.empty()
                                    : Optional.of(spill(input, part, parts.get(i), roles, sentinels));
                            progress.advance(parts.size() == 1 ? 0 : input.size() / parts.size());
                            return spill;
                        });
                    } catch (GaiaselException leftToTheFullReader) {
                        hasFailed.set(true);
                        return Optional.empty();
                    }
                });
        return hasFailed.get()
                ? Optional.empty()
                : Optional.of(Spill.of(spills.stream().flatMap(Optional::stream).toList()));
    }

    private String part(long index) {
        return index + " of " + sizes.partBytes();
    }

    private Optional<Spill> resumed(Input input, String part) {
        try {
            return Spill.read(work.file(key(input, part)));
        } catch (IOException e) {
            throw work.fault(e);
        }
    }

    private Spill spill(Input input, String part, Part source, Roles roles, AtomicLong sentinels) {
        try (Rows rows = source.open();
                Spill.Writer writer = new Spill.Writer(work.file(key(input, part)), sizes.runLength())) {
            TracerRows tracers = new TracerRows(rows, roles, model);
            while (tracers.next()) {
                workers.check();
                writer.add(tracers.id(), tracers.g());
            }
            sentinels.addAndGet(tracers.gSentinels());
            return writer.finish(tracers.rowsRead(), tracers.unplaced());
        } catch (IOException e) {
            throw work.fault(e);
        }
    }

    /** All that decides which tracers a part gives. */
    private String key(Input input, String part) {
        return List.of(
                        VERSION,
                        input.path().toAbsolutePath().normalize(),
                        input.size(),
                        input.modified(),
                        part,
                        model.maxTransits(),
                        new TreeMap<>(input.options().roles()),
                        String.valueOf(input.options().encoding()),
                        String.valueOf(input.options().selection()))
                .toString();
    }
}
