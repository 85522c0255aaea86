package org.gaiasel.formats.table.input;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * The JDK's gzip reader, which left alone ends quietly at a damaged second member. That of Commons Compress does not, but
 * takes a quarter longer for its small buffer.
 */
final class GzipStream extends GZIPInputStream {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int TRAILER_BYTES = 8;

    private final MeteredStream compressed;
    private long filledUpTo;
    private boolean isReading;

    GzipStream(InputStream in) throws IOException {
        this(new MeteredStream(in, count -> {}));
    }

    private GzipStream(MeteredStream compressed) throws IOException {
        super(new NeverIdle(compressed), BUFFER_BYTES);
        this.compressed = compressed;
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        filledUpTo = compressed.count();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        // The JDK calls this again for each member, so that many empty ones would overflow the stack.
        if (isReading || length == 0) {
            return 0;
        }
        isReading = true;
        try {
            int read;
            do {
                read = super.read(bytes, offset, length);
            } while (read == 0);
            if (read < 0) {
                requireEnd();
            }
            return read;
        } catch (ZipException e) {
            String cause = String.valueOf(e.getMessage()).replace("Corrupt GZIP trailer", "its CRC or length is wrong");
            throw new IOException("the gzip data is corrupt: " + cause, e);
        } finally {
            isReading = false;
        }
    }

    private void requireEnd() throws IOException {
        long lastMemberEnd = filledUpTo - inf.getRemaining() + TRAILER_BYTES;
        if (compressed.count() != lastMemberEnd || compressed.read() >= 0) {
            throw new ZipException("what follows byte " + lastMemberEnd + " is cut off, or is not gzip");
        }
    }

    /** Java 17 looks for another member only if the stream says that more is at hand. */
    private static final class NeverIdle extends FilterInputStream {
        NeverIdle(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 1;
        }
    }
}
