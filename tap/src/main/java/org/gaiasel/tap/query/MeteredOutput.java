package org.gaiasel.tap.query;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.LongConsumer;

/** Tells a meter the size of each write before making it. The meter refuses one by throwing. */
public final class MeteredOutput extends FilterOutputStream {
    private final LongConsumer meter;

    public MeteredOutput(OutputStream out, LongConsumer meter) {
        super(out);
        this.meter = meter;
    }

    @Override
    public void write(int value) throws IOException {
        meter.accept(1);
        out.write(value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        meter.accept(length);
        out.write(bytes, offset, length);
    }
}
