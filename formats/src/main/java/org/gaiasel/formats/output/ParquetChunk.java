package org.gaiasel.formats.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.zip.Deflater;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.column.statistics.SizeStatistics;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.statistics.geospatial.GeospatialStatistics;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** The pages of one column in one row group, compressed with gzip, which every reader of Parquet has. */
final class ParquetChunk implements PageWriter {
    private final ParquetColumn column;
    private final ByteArrayOutputStream dictionary = new ByteArrayOutputStream();
    private final List<byte[]> pages = new ArrayList<>();
    private final Set<org.apache.parquet.format.Encoding> encodings =
            EnumSet.noneOf(org.apache.parquet.format.Encoding.class);
    private @Nullable Statistics<?> statistics;
    private long values;
    private long storedBytes;
    private long plainBytes;

    ParquetChunk(ParquetColumn column) {
        this.column = column;
    }

    /** Writes the chunk, which starts at this offset in the file, and returns what the footer says of it. */
    ColumnChunk writeTo(OutputStream out, long offset) throws IOException {
        dictionary.writeTo(out);
        for (byte[] page : pages) {
            out.write(page);
        }
        ColumnMetaData metadata = new ColumnMetaData(
                column.stored(),
                List.copyOf(encodings),
                column.path(),
                CompressionCodec.GZIP,
                values,
                plainBytes,
                storedBytes,
                offset + dictionary.size());
        if (dictionary.size() > 0) {
            metadata.setDictionary_page_offset(offset);
        }
        // With the range of a number, a query engine can pass over whole row groups.
        if (statistics != null && column.column().type().isNumber() && statistics.hasNonNullValue()) {
            metadata.setStatistics(new org.apache.parquet.format.Statistics()
                    .setNull_count(statistics.getNumNulls())
                    .setMin_value(statistics.getMinBytes())
                    .setMax_value(statistics.getMaxBytes()));
        }
        return new ColumnChunk(offset).setMeta_data(metadata);
    }

    @Override
    public void writeDictionaryPage(DictionaryPage page) throws IOException {
        dictionary.write(stored(
                new PageHeader()
                        .setType(PageType.DICTIONARY_PAGE)
                        .setDictionary_page_header(
                                new DictionaryPageHeader(page.getDictionarySize(), used(page.getEncoding()))),
                page.getBytes()));
    }

    @Override
    public void writePage(
            BytesInput bytes,
            int count,
            int rows,
            Statistics<?> range,
            SizeStatistics sizes,
            GeospatialStatistics places,
            Encoding repetitions,
            Encoding definitions,
            Encoding encoding)
            throws IOException {
        writePage(bytes, count, rows, range, repetitions, definitions, encoding);
    }

    @Override
    public void writePage(
            BytesInput bytes,
            int count,
            int rows,
            Statistics<?> range,
            Encoding repetitions,
            Encoding definitions,
            Encoding encoding)
            throws IOException {
        pages.add(stored(
                new PageHeader()
                        .setType(PageType.DATA_PAGE)
                        .setData_page_header(
                                new DataPageHeader(count, used(encoding), used(definitions), used(repetitions))),
                bytes));
        values += count;
        if (statistics == null) {
            statistics = range.copy();
        } else {
            statistics.mergeStatistics(range);
        }
    }

    @Override
    @Deprecated
    public void writePage(
            BytesInput bytes,
            int count,
            Statistics<?> range,
            Encoding repetitions,
            Encoding definitions,
            Encoding encoding)
            throws IOException {
        writePage(bytes, count, count, range, repetitions, definitions, encoding);
    }

    @Override
    public void writePageV2(
            int rows,
            int nulls,
            int count,
            BytesInput repetitions,
            BytesInput definitions,
            Encoding encoding,
            BytesInput bytes,
            Statistics<?> range) {
        throw new IllegalStateException("only pages of version 1 are asked for");
    }

    private org.apache.parquet.format.Encoding used(Encoding encoding) {
        org.apache.parquet.format.Encoding stored = org.apache.parquet.format.Encoding.valueOf(encoding.name());
        encodings.add(stored);
        return stored;
    }

    private byte[] stored(PageHeader header, BytesInput bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        GzipParameters quick = new GzipParameters();
        quick.setCompressionLevel(Deflater.BEST_SPEED);
        quick.setBufferSize(1 << 14);
        try (OutputStream gzip = new GzipCompressorOutputStream(packed, quick)) {
            bytes.writeAllTo(gzip);
        }
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        Util.writePageHeader(
                header.setUncompressed_page_size((int) bytes.size()).setCompressed_page_size(packed.size()), page);
        plainBytes += page.size() + bytes.size();
        packed.writeTo(page);
        storedBytes += page.size();
        return page.toByteArray();
    }

    @Override
    public long getMemSize() {
        return storedBytes;
    }

    @Override
    public long allocatedSize() {
        return storedBytes;
    }

    @Override
    public String memUsageString(String prefix) {
        return prefix + " " + storedBytes + " bytes";
    }
}
