package org.gaiasel.formats.map;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.BitSet;
import java.util.Iterator;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.internal.Healpix;

/** A part of the sky, as a set of cells of one order. */
record Coverage(int order, BitSet cells) {
    static Coverage of(M10Map map, Predicate<Cell> condition) {
        int order = map.maxOrder();
        BitSet cells = new BitSet();
        map.cells().stream().filter(condition).forEach(cell -> {
            int shift = 2 * (order - cell.order());
            cells.set((int) cell.index() << shift, (int) (cell.index() + 1) << shift);
        });
        return new Coverage(order, cells);
    }

    Coverage rest() {
        BitSet rest = (BitSet) cells.clone();
        rest.flip(0, (int) Healpix.cellCount(order));
        return new Coverage(order, rest);
    }

    double skyFraction() {
        return (double) cells.cardinality() / Healpix.cellCount(order);
    }

    /** Writes the ASCII form of MOC 2.0, a line for each order. The last line gives the finest, even if it has no cell. */
    void writeText(OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, US_ASCII));
        int written = -1;
        for (Iterator<Cell> fewest = fewestCells().iterator(); fewest.hasNext(); ) {
            Cell cell = fewest.next();
            out.write(cell.order() == written ? " " : (written < 0 ? "" : "\n") + cell.order() + "/");
            out.write(Long.toString(cell.index()));
            written = cell.order();
        }
        out.write((written < 0 ? "" : "\n") + (written == order ? "" : order + "/\n"));
        out.flush();
    }

    /** The fewest cells that make up this part, with no value, in the order of their UNIQ numbers as a MOC has them. */
    Stream<Cell> fewestCells() {
        LongStream.Builder uniqs = LongStream.builder();
        for (int from = cells.nextSetBit(0); from >= 0; from = cells.nextSetBit(from)) {
            for (int to = cells.nextClearBit(from); from < to; ) {
                int largestAligned = Math.min(order, Integer.numberOfTrailingZeros(from) / 2);
                int largestThatFits = (31 - Integer.numberOfLeadingZeros(to - from)) / 2;
                int levels = Math.min(largestAligned, largestThatFits);
                uniqs.add(Orders.uniq(order - levels, from >> (2 * levels)));
                from += 1 << (2 * levels);
            }
        }
        return uniqs.build().sorted().mapToObj(uniq -> {
            int cellOrder = Orders.ofUniq(uniq);
            return new Cell(cellOrder, uniq - Orders.uniq(cellOrder, 0), Double.NaN);
        });
    }
}
