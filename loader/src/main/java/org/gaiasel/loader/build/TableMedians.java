package org.gaiasel.loader.build;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gaiasel.common.Progress;
import org.gaiasel.loader.build.TableCensus.Slice;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.Model;
import org.jspecify.annotations.Nullable;

/**
 * Has the server take a table's medians, a few slices of the sky at a time. A slice's cells are kept under the digest of
 * its tracers, so a later build takes them up only if the table still has the same tracers there.
 */
final class TableMedians {
    /** Where no index serves a range of ids, each step scans the whole table. All steps may cost this many scans. */
    private static final int MOST_SCANS = 4;

    private final TableQueries table;
    private final SortedMap<Integer, Slice> slices;
    private final Model model;
    private final WorkFolder work;
    private final SortedMap<Integer, SliceCells> done = new TreeMap<>();

    TableMedians(TableQueries table, TableCensus census, Model model, WorkFolder work) {
        this.table = table;
        this.slices = census.slices();
        this.model = model;
        this.work = work;
    }

    /** Returns the cells of every slice, in order. A step has at least this many tracers, if there are as many. */
    List<SliceCells> take(long leastInAStep, Progress progress) throws SQLException {
        long all = tracers(slices.values());
        if (all > leastInAStep) {
            work.keep();
        }
        try {
            for (Slice slice : slices.values()) {
                SliceCells.read(file(slice)).ifPresent(cells -> done.put(slice.number(), cells));
            }
            List<Slice> due = slices.values().stream()
                    .filter(slice -> !done.containsKey(slice.number()))
                    .toList();
            long left = tracers(due);
            String what = left == all
                    ? "Taking medians on the server"
                    : "Resuming after " + 100 * (all - left) / all + "% of the medians";
            try (Progress.Stage stage = progress.beginPercent(what)) {
                long taken = 0;
                for (List<Slice> step : affordableSteps(due, leastInAStep)) {
                    run(step);
                    taken += tracers(step);
                    stage.reached(100 * taken / left);
                }
            }
            return List.copyOf(done.values());
        } catch (IOException e) {
            throw work.fault(e);
        } catch (UncheckedIOException e) {
            throw work.fault(requireNonNull(e.getCause()));
        }
    }

    private List<List<Slice>> affordableSteps(List<Slice> due, long leastInAStep) {
        double affordable = MOST_SCANS * table.costOfAScan();
        List<List<Slice>> steps = steps(due, leastInAStep);
        if (steps.size() > MOST_SCANS && steps.stream().mapToDouble(table::cost).sum() > affordable) {
            return steps(due, tracers(due) / MOST_SCANS + 1);
        }
        return steps;
    }

    private static List<List<Slice>> steps(List<Slice> due, long least) {
        List<List<Slice>> steps = new ArrayList<>();
        for (int from = 0, to = 1; to <= due.size(); to++) {
            if (to == due.size() || tracers(due.subList(from, to)) >= least) {
                steps.add(due.subList(from, to));
                from = to;
            }
        }
        return steps;
    }

    private static long tracers(Collection<Slice> slices) {
        return slices.stream().mapToLong(Slice::tracers).sum();
    }

    private Path file(Slice slice) {
        return work.file("cells " + model + " " + table.tiling() + " " + slice);
    }

    private void run(List<Slice> step) throws SQLException, IOException {
        try (Receiver receiver = new Receiver()) {
            table.cells(step, receiver::accept);
        }
    }

    /** Takes the rows of {@code cells.sql}: the cells of a slice, and then a row of order -1 that ends it. */
    private final class Receiver implements AutoCloseable {
        private SliceCells.@Nullable Writer writer;

        void accept(String[] row) {
            int slice = Integer.parseInt(row[0]);
            int order = Integer.parseInt(row[1]);
            try {
                if (writer == null) {
                    writer = new SliceCells.Writer(file(requireNonNull(slices.get(slice))), model);
                }
                if (order < 0) {
                    done.put(slice, writer.finish(Long.parseLong(row[4])));
                    writer = null;
                } else {
                    writer.accept(new Cell(
                            order,
                            Long.parseLong(row[2]),
                            Double.parseDouble(row[3]),
                            Integer.parseInt(row[4]),
                            Double.parseDouble(row[5])));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void close() throws IOException {
            if (writer != null) {
                writer.close();
            }
        }
    }
}
