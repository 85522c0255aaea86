package org.gaiasel.loader.samples;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.gaiasel.udf.GaiaselException;

/** The slices that a count has finished, on disk, from which it resumes. A slice that a kill cut short is left out. */
final class CountJournal implements Closeable {
    private static final int HEAD_BYTES = 2 * Integer.BYTES + 1;
    private static final int BIN_BYTES = 3 * Integer.BYTES + 2 * Long.BYTES;

    private final FileChannel channel;

    /** The counts of one bin. A dimension that the count lacks has bin 0. */
    record Bin(int cell, int g, int colour, long n, long k) {}

    /** The counts from where the slice before it ended up to an order-12 cell. */
    record Slice(int end, boolean isSimulated, List<Bin> bins) {}

    CountJournal(Path file) throws IOException {
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        channel = FileChannel.open(file, CREATE, READ, WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            throw new GaiaselException("another command is making the same count; wait for it to end");
        }
    }

    /** Hands over the whole slices in order, after which more may be appended. */
    void replay(Consumer<Slice> use) throws IOException {
        long start = 0;
        while (channel.size() - start >= HEAD_BYTES) {
            long length =
                    HEAD_BYTES + (long) BIN_BYTES * read(start, HEAD_BYTES).getInt() + Integer.BYTES;
            if (length < HEAD_BYTES || length > Math.min(channel.size() - start, Integer.MAX_VALUE)) {
                break;
            }
            ByteBuffer bytes = read(start, (int) length);
            if (bytes.getInt(bytes.limit() - Integer.BYTES) != checksum(bytes)) {
                break;
            }
            int count = bytes.getInt();
            Slice slice = new Slice(bytes.getInt(), bytes.get() != 0, new ArrayList<>());
            for (int i = 0; i < count; i++) {
                slice.bins()
                        .add(new Bin(bytes.getInt(), bytes.getInt(), bytes.getInt(), bytes.getLong(), bytes.getLong()));
            }
            use.accept(slice);
            start += length;
        }
        channel.truncate(start).position(start);
    }

    void append(Slice slice) throws IOException {
        ByteBuffer bytes =
                ByteBuffer.allocate(HEAD_BYTES + BIN_BYTES * slice.bins().size() + Integer.BYTES);
        bytes.putInt(slice.bins().size()).putInt(slice.end()).put((byte) (slice.isSimulated() ? 1 : 0));
        for (Bin bin : slice.bins()) {
            bytes.putInt(bin.cell())
                    .putInt(bin.g())
                    .putInt(bin.colour())
                    .putLong(bin.n())
                    .putLong(bin.k());
        }
        bytes.putInt(checksum(bytes));
        Channels.newOutputStream(channel).write(bytes.array());
        channel.force(false);
    }

    private ByteBuffer read(long start, int length) throws IOException {
        return ByteBuffer.wrap(Channels.newInputStream(channel.position(start)).readNBytes(length));
    }

    private static int checksum(ByteBuffer record) {
        CRC32 sum = new CRC32();
        sum.update(record.slice(0, record.capacity() - Integer.BYTES));
        return (int) sum.getValue();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
