package org.gaiasel.loader.build;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import org.gaiasel.common.tracers.Tracers;
import org.jspecify.annotations.Nullable;

/** The tracers of one coarse cell. The latest are in memory; if there are too many, the earlier ones are in a file. */
final class PagedTracers implements Tracers, AutoCloseable {
    private static final int PAGE = 1 << 12;

    private final Path path;
    private final int mostInMemory;
    private long[] latest = new long[256];
    private int inMemory;
    private long inFile;
    private @Nullable FileChannel file;
    private final ByteBuffer page = ByteBuffer.allocate(PAGE * Long.BYTES);
    private long pageStart = -1;

    PagedTracers(Path path, int mostInMemory) {
        this.path = path;
        this.mostInMemory = mostInMemory;
    }

    void add(long tracer) throws IOException {
        if (inMemory == mostInMemory) {
            moveToFile();
        } else if (inMemory == latest.length) {
            latest = Arrays.copyOf(latest, 2 * inMemory);
        }
        latest[inMemory++] = tracer;
    }

    private void moveToFile() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(inMemory * Long.BYTES);
        bytes.asLongBuffer().put(latest, 0, inMemory);
        while (bytes.hasRemaining()) {
            file().write(bytes, inFile * Long.BYTES + bytes.position());
        }
        inFile += inMemory;
        inMemory = 0;
    }

    private FileChannel file() throws IOException {
        if (file == null) {
            file = FileChannel.open(path, CREATE, READ, WRITE, DELETE_ON_CLOSE);
        }
        return file;
    }

    void clear() {
        inMemory = 0;
        inFile = 0;
        pageStart = -1;
    }

    @Override
    public long size() {
        return inFile + inMemory;
    }

    @Override
    public long get(long index) {
        if (index >= inFile) {
            return latest[(int) (index - inFile)];
        }
        int place = (int) (index % PAGE);
        if (index - place != pageStart) {
            turnTo(index - place);
        }
        return page.getLong(place * Long.BYTES);
    }

    private void turnTo(long start) {
        pageStart = start;
        page.clear().limit((int) Math.min(PAGE, inFile - start) * Long.BYTES);
        try {
            Merge.readFully(file(), page, start * Long.BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
