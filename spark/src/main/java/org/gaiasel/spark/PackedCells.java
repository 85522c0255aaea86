package org.gaiasel.spark;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import org.gaiasel.udf.M10Map.Cell;

/** Cells as bytes, which travel compactly under whichever serializer a cluster is set to. */
final class PackedCells {
    private static final int CELL_BYTES = 1 + 2 * Integer.BYTES + 2 * Double.BYTES;

    private PackedCells() {}

    static byte[] pack(List<Cell> cells) {
        ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(cells.size(), CELL_BYTES));
        for (Cell cell : cells) {
            bytes.put((byte) cell.order()).putInt((int) cell.index()).putDouble(cell.m10());
            bytes.putInt(cell.tracers()).putDouble(cell.m10Error());
        }
        return bytes.array();
    }

    static void unpack(byte[] packed, Consumer<Cell> cells) {
        ByteBuffer bytes = ByteBuffer.wrap(packed);
        while (bytes.hasRemaining()) {
            cells.accept(new Cell(bytes.get(), bytes.getInt(), bytes.getDouble(), bytes.getInt(), bytes.getDouble()));
        }
    }
}
