package org.gaiasel.loader.build;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.gaiasel.common.tracers.CellTally;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.Model;

/** The cells of all the slices as one list, of which one page is in memory. Quick only if it is read in order. */
final class PagedCells extends AbstractList<Cell> implements RandomAccess {
    private static final int PAGE = 1 << 12;

    private final List<SliceCells> slices;
    private final WorkFolder work;
    /** Where each slice begins in the list; then its size. */
    private final int[] starts;

    private final ByteBuffer page = ByteBuffer.allocate(PAGE * SliceCells.CELL_BYTES);
    private int pageStart;
    private int pageEnd;

    /** Takes the slices in the order of their source ids. */
    PagedCells(List<SliceCells> slices, WorkFolder work) {
        this.slices =
                slices.stream().filter(slice -> slice.tally().usable() > 0).toList();
        this.work = work;
        this.starts = new int[this.slices.size() + 1];
        for (int i = 0; i < this.slices.size(); i++) {
            starts[i + 1] = starts[i] + (int) this.slices.get(i).tally().usable();
        }
    }

    static CellTally tally(List<SliceCells> slices) {
        return slices.stream().map(SliceCells::tally).reduce(CellTally.NONE, CellTally::plus);
    }

    /** A map of more cells than these stays in the work folder, and lasts only as long as that. */
    M10Map toMap(Model model, int mostInMemory) {
        if (size() > mostInMemory) {
            return M10Map.viewOf(model, this);
        }
        M10Map.Builder map = M10Map.builder(model);
        forEach(map::add);
        return map.build();
    }

    @Override
    public int size() {
        return starts[slices.size()];
    }

    @Override
    public synchronized Cell get(int index) {
        if (index < pageStart || index >= pageEnd) {
            turnTo(Objects.checkIndex(index, size()));
        }
        return SliceCells.cell(page, (index - pageStart) * SliceCells.CELL_BYTES);
    }

    private void turnTo(int index) {
        int found = Arrays.binarySearch(starts, index);
        int slice = found >= 0 ? found : -found - 2;
        int end = Math.min(index + PAGE, starts[slice + 1]);
        pageEnd = 0;
        page.clear().limit((end - index) * SliceCells.CELL_BYTES);
        try (FileChannel file = FileChannel.open(slices.get(slice).file())) {
            Merge.readFully(file, page, (long) (index - starts[slice]) * SliceCells.CELL_BYTES);
        } catch (IOException e) {
            throw work.fault(e);
        }
        pageStart = index;
        pageEnd = end;
    }
}
