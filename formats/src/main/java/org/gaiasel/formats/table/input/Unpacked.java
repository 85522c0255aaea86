package org.gaiasel.formats.table.input;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;

/** Random access to a file that may be gzipped, or lie in a zip. */
public final class Unpacked {
    private Unpacked() {}

    /** Opens the file itself, or a decompressed copy that goes when the channel is closed. */
    public static FileChannel open(Input input) throws IOException {
        if (!input.isCompressed()) {
            return FileChannel.open(input.path());
        }
        FileChannel copy = FileChannel.open(Files.createTempFile("gaiasel-", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
        try (InputStream in = input.bytes()) {
            in.transferTo(Channels.newOutputStream(copy));
            return copy.position(0);
        } catch (IOException e) {
            copy.close();
            throw e;
        }
    }
}
