package org.gaiasel.formats.table.parquet;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.gaiasel.formats.table.input.MeteredStream;
import org.gaiasel.formats.table.value.BadValue;
import org.jspecify.annotations.Nullable;

/** The pages of one column in one row group. Columns take turns on the file, so each remembers its own place. */
final class Pages implements PageReader {
    private static final int SNAPPY_WINDOW = 1 << 16;

    private final SeekableByteChannel file;
    private final ColumnMetaData chunk;
    private long position;

    @SuppressWarnings("ArrayRecordComponent") // never compared, and never leaves this class
    private record Page(PageHeader header, byte[] bytes) {}

    Pages(SeekableByteChannel file, ColumnMetaData chunk) {
        this.file = file;
        this.chunk = chunk;
        long dictionary = chunk.getDictionary_page_offset();
        this.position =
                dictionary > 0 ? Math.min(dictionary, chunk.getData_page_offset()) : chunk.getData_page_offset();
    }

    @Override
    public long getTotalValueCount() {
        return chunk.getNum_values();
    }

    @Override
    public @Nullable DictionaryPage readDictionaryPage() {
        long start = position;
        Page page = next();
        if (page.header.getType() != PageType.DICTIONARY_PAGE) {
            position = start;
            return null;
        }
        int entries = page.header.getDictionary_page_header().getNum_values();
        BytesInput bytes = inflated(page, 0, chunk.getCodec());
        if (entries > bytes.size()) {
            throw new BadValue("a dictionary has more entries than bytes, so the file is damaged");
        }
        return new DictionaryPage(
                bytes, entries, encoding(page.header.getDictionary_page_header().getEncoding()));
    }

    @Override
    public DataPage readPage() {
        Page page = next();
        if (page.header.getType() == PageType.DATA_PAGE) {
            DataPageHeader header = page.header.getData_page_header();
            return new DataPageV1(
                    inflated(page, 0, chunk.getCodec()),
                    header.getNum_values(),
                    page.header.getUncompressed_page_size(),
                    null,
                    encoding(header.getRepetition_level_encoding()),
                    encoding(header.getDefinition_level_encoding()),
                    encoding(header.getEncoding()));
        }
        DataPageHeaderV2 header = page.header.getData_page_header_v2();
        int repetitions = header.getRepetition_levels_byte_length();
        int definitions = header.getDefinition_levels_byte_length();
        return DataPageV2.uncompressed(
                header.getNum_rows(),
                header.getNum_nulls(),
                header.getNum_values(),
                BytesInput.from(page.bytes, 0, repetitions),
                BytesInput.from(page.bytes, repetitions, definitions),
                encoding(header.getEncoding()),
                inflated(
                        page,
                        repetitions + definitions,
                        header.isIs_compressed() ? chunk.getCodec() : CompressionCodec.UNCOMPRESSED),
                null);
    }

    private Page next() {
        try {
            MeteredStream in = new MeteredStream(
                    new BufferedInputStream(Channels.newInputStream(file.position(position))), count -> {});
            PageHeader header = Util.readPageHeader(in);
            byte[] bytes = exactly(in, header.getCompressed_page_size());
            position += in.count();
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (header.isSetCrc() && header.getCrc() != (int) checksum.getValue()) {
                throw new BadValue("a page fails its checksum, so the file is damaged");
            }
            return new Page(header, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The levels at the start of a page of version 2 are never compressed. */
    private static BytesInput inflated(Page page, int start, CompressionCodec codec) {
        int size = page.header.getUncompressed_page_size() - start;
        InputStream stored = new ByteArrayInputStream(page.bytes, start, page.bytes.length - start);
        try (InputStream in = switch (size == 0 ? CompressionCodec.UNCOMPRESSED : codec) {
            case UNCOMPRESSED -> stored;
            case SNAPPY -> new SnappyCompressorInputStream(stored, SNAPPY_WINDOW);
            case GZIP -> new GZIPInputStream(stored);
            case ZSTD -> new ZstdInputStreamNoFinalizer(stored);
            case LZ4 -> HadoopLz4.inflate(stored, size);
            case LZ4_RAW -> new BlockLZ4CompressorInputStream(stored);
            default ->
                throw new BadValue(
                        "it is compressed with " + codec + "; write the file with Snappy, Zstandard or gzip");
        }) {
            return BytesInput.from(exactly(in, size));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] exactly(InputStream in, int size) throws IOException {
        byte[] bytes = in.readNBytes(size);
        if (bytes.length < size) {
            throw new EOFException("a page is shorter than its header says");
        }
        return bytes;
    }

    private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
        return Encoding.valueOf(stored.name());
    }
}
