package org.gaiasel.formats.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnOrder;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TypeDefinedOrder;
import org.apache.parquet.format.Util;
import org.apache.parquet.schema.MessageType;
import org.gaiasel.common.table.Column;
import org.jspecify.annotations.Nullable;

/**
 * Parquet, with the VOTable of the VOParquet convention in its footer. Apache's library encodes the pages. One row
 * group waits in memory, and the file is written from start to end, so it can go to a client as it is made.
 */
final class ParquetEncoder implements Encoder {
    private static final byte[] MAGIC = "PAR1".getBytes(US_ASCII);
    private static final int GROUP_BYTES = 1 << 24;
    private static final int PAGE_BYTES = 1 << 17;

    private final List<ParquetColumn> columns;
    private final Heading heading;
    private final OutputStream out;
    private final MessageType schema;
    private final ParquetProperties properties;
    private final @Nullable Object[] prepared;
    private final List<RowGroup> groups = new ArrayList<>();
    private @Nullable Group group;
    private long position = MAGIC.length;

    ParquetEncoder(List<Column> columns, Heading heading, OutputStream out) throws IOException {
        this.columns = columns.stream().map(ParquetColumn::new).toList();
        this.heading = heading;
        this.out = out;
        this.prepared = new Object[columns.size()];
        this.schema = new MessageType(
                "table",
                IntStream.range(0, columns.size())
                        .mapToObj(i -> this.columns.get(i).encoded("c" + i))
                        .toList());
        ParquetProperties.Builder builder = ParquetProperties.builder()
                .withPageSize(PAGE_BYTES)
                .withDictionaryPageSize(PAGE_BYTES)
                .withMinRowCountForPageSizeCheck(1)
                .withSizeStatisticsEnabled(false)
                .withDictionaryEncoding(false);
        IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).type().isText())
                .forEach(i -> builder.withDictionaryEncoding("c" + i, true));
        this.properties = builder.build();
        out.write(MAGIC);
    }

    /** The rows that are not written yet. */
    private final class Group {
        private final List<ParquetChunk> chunks =
                columns.stream().map(ParquetChunk::new).toList();
        private final List<ColumnDescriptor> descriptors = schema.getColumns();
        private final ColumnWriteStore store =
                properties.newColumnWriteStore(schema, column -> chunks.get(descriptors.indexOf(column)));
        private final List<ColumnWriter> writers =
                descriptors.stream().map(store::getColumnWriter).toList();
        private long rows;
        private long bytes;
    }

    @Override
    public void row(@Nullable Object[] values) throws IOException {
        for (int i = 0; i < values.length; i++) {
            prepared[i] = columns.get(i).prepared(values[i]);
        }
        Group open = group != null ? group : new Group();
        group = open;
        for (int i = 0; i < values.length; i++) {
            columns.get(i).write(prepared[i], open.writers.get(i));
            open.bytes += size(prepared[i]);
        }
        open.store.endRecord();
        open.rows++;
        if (open.bytes >= GROUP_BYTES) {
            writeGroup(open);
        }
    }

    private static long size(@Nullable Object value) {
        return value == null || value instanceof Number || value instanceof Boolean
                ? Long.BYTES
                : Long.BYTES
                        + (value instanceof String text ? text.length() : (long) Long.BYTES * Array.getLength(value));
    }

    private void writeGroup(Group full) throws IOException {
        group = null;
        full.store.flush();
        full.store.close();
        List<ColumnChunk> chunks = new ArrayList<>();
        for (ParquetChunk chunk : full.chunks) {
            chunks.add(chunk.writeTo(out, position));
            position += chunk.getMemSize();
        }
        groups.add(new RowGroup(
                chunks,
                chunks.stream()
                        .mapToLong(chunk -> chunk.getMeta_data().getTotal_uncompressed_size())
                        .sum(),
                full.rows));
    }

    @Override
    public void finish(List<Info> trailing) throws IOException {
        if (group != null) {
            writeGroup(group);
        }
        List<SchemaElement> elements =
                new ArrayList<>(List.of(new SchemaElement("table").setNum_children(columns.size())));
        columns.forEach(column -> elements.addAll(column.schema()));
        String votable = VotableDocument.withoutData(
                columns.stream().map(ParquetColumn::described).toList(), heading, trailing);
        FileMetaData metadata = new FileMetaData(
                        1,
                        elements,
                        groups.stream().mapToLong(RowGroup::getNum_rows).sum(),
                        groups)
                .setCreated_by("gaiasel")
                .setColumn_orders(Collections.nCopies(columns.size(), ColumnOrder.TYPE_ORDER(new TypeDefinedOrder())))
                .setKey_value_metadata(List.of(
                        new KeyValue("IVOA.VOTable-Parquet.version").setValue("1.0"),
                        new KeyValue("IVOA.VOTable-Parquet.content").setValue(votable)));
        ByteArrayOutputStream footer = new ByteArrayOutputStream();
        Util.writeFileMetaData(metadata, footer);
        footer.writeTo(out);
        out.write(ByteBuffer.allocate(Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(footer.size())
                .array());
        out.write(MAGIC);
        out.flush();
    }
}
