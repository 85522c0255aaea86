package org.gaiasel.formats.table.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.gaiasel.common.table.Column;
import org.gaiasel.formats.table.gaia.GaiaSource;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.text.AstropyHeader;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.formats.table.votable.Descriptions;

/** What the end of a Parquet file says about the rest. */
record Footer(List<Leaf> leaves, List<Column> columns, List<RowGroup> groups, Map<String, String> keywords) {
    private static final String MAGIC = "PAR1";

    /** The VOParquet convention, which TOPCAT follows. */
    private static final String VOTABLE_KEY = "IVOA.VOTable-Parquet.content";

    private static final String ASTROPY_KEY = "table_meta_yaml";
    private static final int TRAILER = Integer.BYTES + MAGIC.length();

    static Footer read(SeekableByteChannel file, Input input) throws IOException {
        byte[] trailer = bytes(file, Math.max(0, file.size() - TRAILER), TRAILER);
        if (trailer.length < TRAILER || !new String(trailer, ISO_8859_1).endsWith(MAGIC)) {
            throw new BadValue(
                    "this Parquet file lacks its footer; it was probably cut off while being copied or downloaded");
        }
        int size = ByteBuffer.wrap(trailer).order(ByteOrder.LITTLE_ENDIAN).getInt();
        byte[] footer = bytes(file, file.size() - TRAILER - size, size);
        FileMetaData metadata = Util.readFileMetaData(new ByteArrayInputStream(footer), size);
        if (metadata.getRow_groups().stream().mapToLong(RowGroup::getNum_rows).sum() != metadata.getNum_rows()) {
            throw new BadValue("its row groups do not add up to its number of rows, so the file is damaged");
        }
        List<Leaf> leaves = Leaf.all(metadata.getSchema());
        List<Column> described = value(metadata, VOTABLE_KEY)
                .map(text -> Descriptions.in(text, input))
                .orElse(List.of());
        return new Footer(
                leaves, columns(leaves, described, metadata, input), metadata.getRow_groups(), keywords(metadata));
    }

    long rowsBefore(int group) {
        return groups.stream().limit(group).mapToLong(RowGroup::getNum_rows).sum();
    }

    private static byte[] bytes(SeekableByteChannel file, long position, int size) throws IOException {
        return Channels.newInputStream(file.position(position)).readNBytes(size);
    }

    private static Map<String, String> keywords(FileMetaData metadata) {
        Map<String, String> keywords = new HashMap<>(AstropyHeader.keywords(
                value(metadata, ASTROPY_KEY).orElse("").lines().toList()));
        Objects.requireNonNullElse(metadata.getKey_value_metadata(), List.<KeyValue>of()).stream()
                .filter(KeyValue::isSetValue)
                .forEach(pair -> keywords.putIfAbsent(pair.getKey().toUpperCase(Locale.ROOT), pair.getValue()));
        return keywords;
    }

    private static Optional<String> value(FileMetaData metadata, String key) {
        return Objects.requireNonNullElse(metadata.getKey_value_metadata(), List.<KeyValue>of()).stream()
                .filter(pair -> pair.getKey().equals(key))
                .findFirst()
                .map(KeyValue::getValue);
    }

    /** Parquet has no place for units, so Gaia's columns get the archive's unless a VOTable or astropy gives them. */
    private static List<Column> columns(List<Leaf> leaves, List<Column> described, FileMetaData metadata, Input input) {
        List<Column> named = AstropyHeader.describing(
                leaves.stream().map(Leaf::column).toList(),
                value(metadata, ASTROPY_KEY).orElse("").lines().toList(),
                input);
        List<Optional<Column>> archived = GaiaSource.match(
                leaves.stream().map(leaf -> leaf.column().name()).toList());
        return IntStream.range(0, leaves.size())
                .mapToObj(i -> {
                    Column stored = named.get(i);
                    return described.stream()
                            .filter(column -> column.name().equals(stored.name()))
                            .findFirst()
                            .or(() -> archived.get(i).map(known -> AstropyHeader.completed(stored, known)))
                            .map(known -> merged(stored, known))
                            .orElse(stored);
                })
                .toList();
    }

    /** A list is flat, so only the VOTable can say that it is a point or a matrix. */
    private static Column merged(Column stored, Column known) {
        boolean isShaped = stored.type().isArray()
                && known.type() == stored.type()
                && (known.xtype() != null || String.valueOf(known.arraysize()).contains("x"));
        return (isShaped ? stored.shaped(known.arraysize(), known.xtype()) : stored)
                .described(known.unit(), known.ucd(), known.description())
                .in(known.coordinateSystem());
    }
}
