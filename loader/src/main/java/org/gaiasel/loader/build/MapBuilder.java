package org.gaiasel.loader.build;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gaiasel.common.Progress;
import org.gaiasel.common.tracers.Census;
import org.gaiasel.common.tracers.Omissions;
import org.gaiasel.common.tracers.Tiling;
import org.gaiasel.common.tracers.Tracer;
import org.gaiasel.formats.table.TableFiles;
import org.gaiasel.formats.table.gaia.CommonRelease;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.loader.build.FileReading.Found;
import org.gaiasel.remote.QueryResult;
import org.gaiasel.remote.RemoteCone;
import org.gaiasel.remote.TapClient;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.SourceId;

/** Builds a map from files. Its memory does not depend on how many rows they have, or their order. */
public record MapBuilder(Model model, Tiling tiling, WorkFolder work, int threads) {
    /** Takes files, folders and glob patterns. */
    public BuiltMap fromFiles(List<Path> names, ReadOptions given) {
        ReadOptions options = given.skippingEmptyRows();
        List<Input> inputs = List.copyOf(TableFiles.find(names, options.progress()).stream()
                .collect(toMap(
                        file -> file.toAbsolutePath().normalize(),
                        file -> new Input(file, file.toString(), options),
                        (first, again) -> first,
                        LinkedHashMap::new))
                .values());
        return build(inputs, Sizes.of(bytes(inputs), threads), options.progress());
    }

    /** Takes the tracers of a cone from a TAP service. */
    public BuiltMap fromCone(RemoteCone cone, TapClient service, ReadOptions given) {
        Progress progress = given.progress();
        QueryResult tracers = cone.fetchTracers(service, model.maxTransits());
        String source = cone + " at " + service.url();
        ReadOptions options = given.naming(cone.rolesOfTracers()).ofTable(cone.table());
        List<Input> inputs = List.of(new Input(tracers.file(), source, options));
        BuiltMap built = build(inputs, source, Sizes.of(bytes(inputs), threads), progress);
        return new BuiltMap(
                built.map(), tiling, source, tracers.isSimulated(), built.release(), built.rows(), built.tracers());
    }

    BuiltMap build(List<Input> inputs, Sizes sizes, Progress progress) {
        String source = TableFiles.describe(String.valueOf(inputs.get(0).path().getFileName()), inputs.size());
        return build(inputs, source, sizes, progress);
    }

    private BuiltMap build(List<Input> inputs, String source, Sizes sizes, Progress progress) {
        if (bytes(inputs) > sizes.partBytes()) {
            work.keep();
        }
        try (BuildThreads workers = new BuildThreads(threads)) {
            List<Found> files = read(inputs, source, new FileReading(model, sizes, work, workers), progress);
            CommonRelease release = new CommonRelease();
            files.forEach(file -> release.add(file.input().name(), file.release()));
            Spill all = Spill.of(files.stream().map(Found::spill).toList());
            Omissions omissions = new Omissions(source, progress);
            omissions.unplaced(all.unplaced());
            all.census().requireTracers(source, model);
            warnOfCuts(files, all, source, progress);

            List<SliceCells> slices = merge(all, sizes, workers, progress);
            long tracers = slices.stream().mapToLong(SliceCells::tracers).sum();
            omissions.repeated(all.census().tracers() - tracers);
            PagedCells.tally(slices).check(source, tiling, progress::warn);
            boolean isSimulated = files.stream().anyMatch(Found::isSimulated);
            return new BuiltMap(
                    new PagedCells(slices, work).toMap(model, sizes.runLength()),
                    tiling,
                    source,
                    isSimulated,
                    release.ofMap(),
                    all.census().rows(),
                    tracers);
        }
    }

    private static long bytes(List<Input> inputs) {
        return inputs.stream().mapToLong(Input::size).sum();
    }

    private static List<Found> read(List<Input> inputs, String source, FileReading reading, Progress progress) {
        long resumed = inputs.stream().mapToLong(reading::bytesResumed).sum();
        String what = resumed == 0
                ? "Reading " + source
                : "Resuming after " + 100 * resumed / bytes(inputs) + "% of " + source;
        // The largest go first, so that no thread is left with one at the end.
        List<Input> bySize = inputs.stream()
                .sorted(Comparator.comparingLong(Input::size).reversed())
                .toList();
        try (SharedStage stage = new SharedStage(progress.begin(what, bytes(inputs) - resumed))) {
            return reading.workers().map(bySize, input -> reading.read(input, stage.share()));
        }
    }

    private void warnOfCuts(List<Found> files, Spill all, String source, Progress progress) {
        Map<String, Census> byFile = new TreeMap<>();
        files.forEach(file -> byFile.put(file.input().name(), file.spill().census()));
        all.census().warning(source, byFile, model).ifPresent(progress::warn);
    }

    private List<SliceCells> merge(Spill all, Sizes sizes, BuildThreads workers, Progress progress) {
        int order = SortedRun.sliceOrder(tiling);
        List<Integer> slices = IntStream.range(0, (int) Healpix.cellCount(order))
                .filter(slice -> bytes(all, order, slice) > 0)
                .boxed()
                .toList();
        long total = all.census().tracers() * SortedRun.RECORD_BYTES;
        try (SharedStage stage = new SharedStage(progress.begin("Taking medians", total))) {
            return workers.map(slices, slice -> {
                SliceCells cells = tile(all.runs(), order, slice, sizes);
                stage.add(bytes(all, order, slice));
                return cells;
            });
        }
    }

    private static long bytes(Spill all, int order, int slice) {
        return all.runs().stream()
                .mapToLong(run -> run.start(order, slice + 1) - run.start(order, slice))
                .sum();
    }

    private SliceCells tile(List<SortedRun> runs, int order, int slice, Sizes sizes) {
        try (PagedTracers tracers = new PagedTracers(work.file("slice " + slice), sizes.runLength());
                SliceCells.Writer cells = new SliceCells.Writer(work.file("cells " + slice), model)) {
            Merge merge = new Merge(runs, order, slice, sizes.runLength());
            long count = 0;
            for (long current = -1; merge.next(); count++) {
                long cell = SourceId.cell(tiling.coarsest(), merge.id());
                if (cell != current) {
                    tiling.cells(tracers, cells);
                    tracers.clear();
                    current = cell;
                }
                tracers.add(Tracer.of(merge.id(), merge.g()));
            }
            tiling.cells(tracers, cells);
            return cells.finish(count);
        } catch (IOException e) {
            throw work.fault(e);
        } catch (UncheckedIOException e) {
            throw work.fault(requireNonNull(e.getCause()));
        }
    }
}
