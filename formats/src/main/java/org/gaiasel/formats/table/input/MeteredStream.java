package org.gaiasel.formats.table.input;

import java.io.IOException;
import java.io.InputStream;

/** Tells a meter how many bytes have passed. Skipped bytes are read too, so that none goes unchecked. */
public class MeteredStream extends InputStream {
    private final InputStream in;
    private final Meter meter;
    private long count;

    public interface Meter {
        void reached(long count) throws IOException;
    }

    public MeteredStream(InputStream in, Meter meter) {
        this.in = in;
        this.meter = meter;
    }

    public static MeteredStream limited(InputStream in, long maxBytes, String refusal) {
        return new MeteredStream(in, count -> {
            if (count > maxBytes) {
                throw new IOException(refusal);
            }
        });
    }

    public long count() {
        return count;
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        if (value >= 0) {
            meter.reached(++count);
        } else {
            ended();
        }
        return value;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int read = in.read(bytes, offset, length);
        if (read > 0) {
            count += read;
            meter.reached(count);
        } else if (read < 0) {
            ended();
        }
        return read;
    }

    /** Called when the end of the stream is read. */
    protected void ended() throws IOException {}

    @Override
    public void close() throws IOException {
        in.close();
    }
}
