package org.gaiasel.formats.output;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.gaiasel.common.Bytes;

/** Bytes that wait in a temporary file, to be read back once. Not even a killed process leaves the file behind. */
final class Spool implements Closeable {
    private final Bytes buffer = new Bytes();
    private final FileChannel file;
    private final OutputStream out;
    private long spilled;

    Spool() throws IOException {
        file = FileChannel.open(Files.createTempFile("gaiasel-", ".spool"), READ, WRITE, DELETE_ON_CLOSE);
        out = Channels.newOutputStream(file);
    }

    /** Where to put the next bytes. */
    Bytes buffer() {
        return buffer;
    }

    /** Where to write bytes that need no buffer. */
    OutputStream stream() {
        return out;
    }

    long size() {
        return spilled + buffer.size();
    }

    void spillIfWorthwhile() throws IOException {
        if (buffer.isWorthWriting()) {
            spill();
        }
    }

    DataInputStream readBack() throws IOException {
        spill();
        return new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0)), 1 << 16));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private void spill() throws IOException {
        spilled += buffer.size();
        buffer.drain(out);
    }
}
