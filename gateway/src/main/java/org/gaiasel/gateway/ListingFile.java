package org.gaiasel.gateway;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.remote.ArchiveCapabilities;
import org.gaiasel.remote.ArchiveTable;
import org.jspecify.annotations.Nullable;

/** An archive's listing in the cache, in a form that is read far sooner than its XML. Any other content counts as none. */
record ListingFile(Path file) {
    private static final int FORMAT = 1;

    Optional<Instant> written() {
        return Optional.of(file.toFile().lastModified())
                .filter(millis -> millis > 0)
                .map(Instant::ofEpochMilli);
    }

    Optional<Listing> read() {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            if (in.readInt() != FORMAT) {
                return Optional.empty();
            }
            ArchiveCapabilities capabilities = new ArchiveCapabilities(
                    in.readLong(), in.readBoolean(), in.readLong(), in.readLong(), texts(in), in.readBoolean());
            List<ArchiveTable> tables = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                tables.add(new ArchiveTable(
                        in.readUTF(), text(in), in.readUTF(), in.readBoolean(), text(in), columns(in), texts(in)));
            }
            return Optional.of(new Listing(capabilities, tables));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    void write(Listing listing) throws IOException {
        OutputFile.write(file, stream -> {
            DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
            ArchiveCapabilities capabilities = listing.capabilities();
            out.writeInt(FORMAT);
            out.writeLong(capabilities.maxRows());
            out.writeBoolean(capabilities.takesUploads());
            out.writeLong(capabilities.uploadBytes());
            out.writeLong(capabilities.uploadRows());
            write(out, capabilities.features());
            out.writeBoolean(capabilities.isKnown());
            out.writeInt(listing.listed().size());
            for (ArchiveTable table : listing.listed()) {
                write(out, table.schema(), table.schemaDescription(), table.name());
                out.writeBoolean(table.isView());
                write(out, table.description());
                out.writeInt(table.columns().size());
                for (Column column : table.columns()) {
                    write(
                            out,
                            column.name(),
                            column.type().name(),
                            column.arraysize(),
                            column.xtype(),
                            column.unit(),
                            column.ucd(),
                            column.description());
                }
                write(out, table.indexed());
            }
            out.flush();
        });
    }

    private static List<Column> columns(DataInputStream in) throws IOException {
        List<Column> columns = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            columns.add(Column.of(in.readUTF(), DataType.valueOf(in.readUTF()))
                    .shaped(text(in), text(in))
                    .described(text(in), text(in), text(in)));
        }
        return columns;
    }

    private static Set<String> texts(DataInputStream in) throws IOException {
        Set<String> texts = new HashSet<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(in.readUTF());
        }
        return texts;
    }

    private static @Nullable String text(DataInputStream in) throws IOException {
        String text = in.readUTF();
        return text.isEmpty() ? null : text;
    }

    private static void write(DataOutputStream out, Set<String> texts) throws IOException {
        out.writeInt(texts.size());
        write(out, texts.toArray(String[]::new));
    }

    private static void write(DataOutputStream out, @Nullable String... texts) throws IOException {
        for (String text : texts) {
            out.writeUTF(Objects.requireNonNullElse(text, ""));
        }
    }
}
