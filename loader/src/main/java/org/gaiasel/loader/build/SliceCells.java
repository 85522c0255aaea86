package org.gaiasel.loader.build;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.gaiasel.common.tracers.CellTally;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.Model;

/**
 * The cells of one slice of the sky, on disk in the order of their source ids. A file holds the usable cells, then the
 * counts and a checksum. It gets its name when it is complete.
 *
 * @param tracers how many different tracers the slice has, whether or not they made a cell
 */
record SliceCells(Path file, CellTally tally, long tracers) {
    static final int CELL_BYTES = 2 * Integer.BYTES + 2 * Double.BYTES;

    private static final int END_BYTES = 4 * Long.BYTES;
    /** A cell's number at order 12 takes 28 bits, which leaves 4 for the order. */
    private static final int INDEX_BITS = 28;

    /** Returns what an earlier build wrote, if it is whole. */
    static Optional<SliceCells> read(Path file) throws IOException {
        long cellBytes = Files.exists(file) ? Files.size(file) - END_BYTES : -1;
        if (cellBytes < 0) {
            return Optional.empty();
        }
        CRC32C checksum = new CRC32C();
        try (DataInputStream in = new DataInputStream(
                new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16), checksum))) {
            in.skipNBytes(cellBytes);
            CellTally tally = new CellTally(cellBytes / CELL_BYTES, in.readLong(), in.readDouble());
            SliceCells slice = new SliceCells(file, tally, in.readLong());
            return checksum.getValue() == in.readLong() ? Optional.of(slice) : Optional.empty();
        }
    }

    /** Returns a cell from bytes of such a file. */
    static Cell cell(ByteBuffer bytes, int at) {
        int place = bytes.getInt(at);
        return new Cell(
                place >>> INDEX_BITS,
                place & ((1 << INDEX_BITS) - 1),
                bytes.getDouble(at + 2 * Integer.BYTES),
                bytes.getInt(at + Integer.BYTES),
                bytes.getDouble(at + 2 * Integer.BYTES + Double.BYTES));
    }

    /** Writes one file. */
    static final class Writer implements Consumer<Cell>, AutoCloseable {
        private final Path file;
        private final Model model;
        private final CRC32C checksum = new CRC32C();
        private final ByteBuffer bytes = ByteBuffer.allocate(CELL_BYTES);
        private final OutputStream out;
        private CellTally tally = CellTally.NONE;

        Writer(Path file, Model model) throws IOException {
            this.file = file;
            this.model = model;
            this.out = new BufferedOutputStream(
                    new CheckedOutputStream(Files.newOutputStream(partial()), checksum), 1 << 16);
        }

        private Path partial() {
            return file.resolveSibling(file.getFileName() + ".part");
        }

        @Override
        public void accept(Cell cell) {
            tally = tally.plus(CellTally.of(cell, model));
            if (model.isUsable(cell.m10())) {
                bytes.clear().putInt(cell.order() << INDEX_BITS | (int) cell.index());
                bytes.putInt(cell.tracers()).putDouble(cell.m10()).putDouble(cell.m10Error());
                try {
                    out.write(bytes.array());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }

        SliceCells finish(long tracers) throws IOException {
            DataOutputStream end = new DataOutputStream(out);
            end.writeLong(tally.unusable());
            end.writeDouble(tally.unusableM10());
            end.writeLong(tracers);
            end.flush();
            end.writeLong(checksum.getValue());
            end.close();
            Files.move(partial(), file, StandardCopyOption.ATOMIC_MOVE);
            return new SliceCells(file, tally, tracers);
        }

        @Override
        public void close() throws IOException {
            out.close();
        }
    }
}
