package org.gaiasel.formats.table.parquet;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;

/** LZ4 as Spark writes it: stretches that each give their size, and then blocks that each give their stored size. */
final class HadoopLz4 {
    private HadoopLz4() {}

    /** Returns at most so many bytes. */
    static InputStream inflate(InputStream stored, int size) throws IOException {
        DataInputStream in = new DataInputStream(stored);
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        while (plain.size() < size) {
            long end = Math.min(size, plain.size() + (long) in.readInt());
            while (plain.size() < end) {
                InputStream block = new ByteArrayInputStream(in.readNBytes(in.readInt()));
                plain.write(new BlockLZ4CompressorInputStream(block).readNBytes(size - plain.size()));
            }
        }
        return new ByteArrayInputStream(plain.toByteArray());
    }
}
