package org.gaiasel.formats.table.fits;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.gaiasel.formats.table.value.BadValue;
import org.jspecify.annotations.Nullable;

/** Where arrays of varying length are stored. It comes after the rows, so such a table is first copied to disk. */
final class Heap implements Closeable {
    private @Nullable FileChannel copy;
    private long start;
    private long end;

    /** Takes a table's bytes off the stream, and returns a stream of its rows. */
    InputStream fill(InputStream in, long heapOffset, long tableBytes) throws IOException {
        FileChannel file = FileChannel.open(Files.createTempFile("gaiasel-", ".fits"), READ, WRITE, DELETE_ON_CLOSE);
        copy = file;
        start = heapOffset;
        end = tableBytes;
        if (file.transferFrom(Channels.newChannel(in), 0, tableBytes) < tableBytes) {
            throw new EOFException();
        }
        return Channels.newInputStream(file);
    }

    ByteBuffer read(long offset, int size) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(size);
        if (size > 0
                && (copy == null
                        || start < 0
                        || offset < 0
                        || offset > end - start - size
                        || copy.read(bytes, start + offset) < size)) {
            throw new BadValue("the array lies outside the table's heap");
        }
        return bytes;
    }

    @Override
    public void close() throws IOException {
        if (copy != null) {
            copy.close();
        }
    }
}
