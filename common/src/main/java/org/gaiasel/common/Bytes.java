package org.gaiasel.common;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;

/** A growing buffer of big-endian values. Unlike Java's own streams it takes no lock, which would cost more than a value. */
public final class Bytes {
    private static final int WORTH_WRITING = 1 << 16;
    private static final VarHandle SHORT = MethodHandles.byteArrayViewVarHandle(short[].class, BIG_ENDIAN);
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, BIG_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, BIG_ENDIAN);

    private byte[] bytes = new byte[1024];
    private int size;

    public int size() {
        return size;
    }

    public void putByte(int value) {
        int at = reserve(1);
        bytes[at] = (byte) value;
    }

    public void putShort(short value) {
        int at = reserve(Short.BYTES);
        SHORT.set(bytes, at, value);
    }

    public void putInt(int value) {
        int at = reserve(Integer.BYTES);
        INT.set(bytes, at, value);
    }

    public void putLong(long value) {
        int at = reserve(Long.BYTES);
        LONG.set(bytes, at, value);
    }

    public void putFloat(float value) {
        putInt(Float.floatToRawIntBits(value));
    }

    public void putDouble(double value) {
        putLong(Double.doubleToRawLongBits(value));
    }

    public void put(byte[] values) {
        put(values, 0, values.length);
    }

    public void put(byte[] values, int from, int to) {
        int at = reserve(to - from);
        System.arraycopy(values, from, bytes, at, to - from);
    }

    public void putUtf8(String text) {
        // Nearly all text is short and ASCII, and copying it straight saves making an array for each value.
        int at = reserve(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > 0x7f) {
                truncate(at);
                put(text.getBytes(UTF_8));
                return;
            }
            bytes[at + i] = (byte) c;
        }
    }

    public void putZeros(int count) {
        int at = reserve(count);
        Arrays.fill(bytes, at, size, (byte) 0);
    }

    public void read(DataInput in, int count) throws IOException {
        int at = reserve(count);
        in.readFully(bytes, at, count);
    }

    /** Sets a bit, counted from the highest one of the byte at this place. */
    public void setBit(int at, int bit) {
        bytes[at + (bit >> 3)] |= (byte) (0x80 >> (bit & 7));
    }

    /** Forgets all but the first bytes. */
    public void truncate(int newSize) {
        size = newSize;
    }

    /** Removes the first bytes and returns them. */
    public byte[] take(int count) {
        byte[] first = Arrays.copyOf(bytes, count);
        size -= count;
        System.arraycopy(bytes, count, bytes, 0, size);
        return first;
    }

    public boolean isWorthWriting() {
        return size >= WORTH_WRITING;
    }

    public void drainIfWorthwhile(OutputStream out) throws IOException {
        if (isWorthWriting()) {
            drain(out);
        }
    }

    public void drain(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
        size = 0;
    }

    private int reserve(int count) {
        int at = size;
        if (count > bytes.length - at) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, Math.addExact(at, count)));
        }
        size = at + count;
        return at;
    }
}
