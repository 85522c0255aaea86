package org.gaiasel.formats.table.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.gaiasel.common.IoFaults;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** The members of a zip, as streams. Nothing is unpacked under its own name, and no size that it declares is trusted. */
public final class ZipArchive {
    private static final int MOST_MEMBERS = 1000;
    private static final int MEMBER_SIGNATURE = 0x504b0102;

    private final Input input;
    private final List<String> names;

    public ZipArchive(Input input) {
        this.input = input;
        try {
            if (input.options().isLimited()) {
                requireFewMembers();
            }
            try (ZipFile zip = open()) {
                this.names = members(zip).stream().map(ZipArchiveEntry::getName).toList();
            }
        } catch (IOException e) {
            throw new GaiaselException(
                    input.name() + " is a zip archive or a spreadsheet that cannot be read: " + IoFaults.describe(e),
                    e);
        }
    }

    /** Whether a file is a zip as it is stored. */
    public static boolean holds(Input input) throws IOException {
        try (InputStream in = Channels.newInputStream(input.channel())) {
            return new String(in.readNBytes(4), ISO_8859_1).equals("PK\3\4") && !input.isCompressed();
        }
    }

    /** The paths of its files, in their order. */
    public List<String> names() {
        return names;
    }

    /** Returns a member, which may itself be gzipped, and in which the selection chooses a table. */
    public Input member(String name, @Nullable String selection) {
        return input.part(input.name() + " " + BadValue.quoted(name), selection, () -> {
            ZipFile zip = open();
            try {
                return new FilterInputStream(checked(zip, zip.getEntry(name))) {
                    @Override
                    public void close() throws IOException {
                        try (zip) {
                            super.close();
                        }
                    }
                };
            } catch (IOException e) {
                zip.close();
                throw e;
            }
        });
    }

    /** Of all the members, which are read for this no further than the limit. */
    long inflatedSize() throws IOException {
        long limit = input.options().maxBytes();
        long total = 0;
        try (ZipFile zip = open()) {
            for (ZipArchiveEntry entry : members(zip)) {
                try (InputStream in = input.part(input.name(), null, () -> checked(zip, entry))
                        .bytes()) {
                    total += MeteredStream.limited(in, limit - total, ReadLimits.fileTooLarge(limit))
                            .transferTo(OutputStream.nullOutputStream());
                }
            }
        }
        return total;
    }

    private ZipFile open() throws IOException {
        try {
            return ZipFile.builder()
                    .setPath(input.path())
                    .setIgnoreLocalFileHeader(true)
                    .get();
        } catch (IOException | RuntimeException e) {
            throw new IOException("it is damaged, or was cut off", e);
        }
    }

    /** The library holds the list of members in memory, so a stranger's are counted first. */
    private void requireFewMembers() throws IOException {
        try (InputStream in = Files.newInputStream(input.path())) {
            byte[] bytes = new byte[1 << 16];
            int members = 0;
            int lastFour = 0;
            for (int read = in.read(bytes); read > 0; read = in.read(bytes)) {
                for (int i = 0; i < read; i++) {
                    lastFour = lastFour << Byte.SIZE | Byte.toUnsignedInt(bytes[i]);
                    if (lastFour == MEMBER_SIGNATURE && ++members > MOST_MEMBERS) {
                        throw new IOException("it holds more than the limit of 1,000 files");
                    }
                }
            }
        }
    }

    private static List<ZipArchiveEntry> members(ZipFile zip) {
        return Collections.list(zip.getEntries()).stream()
                .filter(member -> !member.isDirectory())
                .toList();
    }

    private InputStream checked(ZipFile zip, @Nullable ZipArchiveEntry member) throws IOException {
        if (member == null) {
            throw new IOException("this file is not in the zip");
        }
        if (!zip.canReadEntryData(member)) {
            throw new IOException("it has a password or an unusual compression; unpack it first");
        }
        CheckedInputStream in = new CheckedInputStream(zip.getInputStream(member), new CRC32());
        return new MeteredStream(in, count -> input.report(Math.min(1, count / (member.getSize() + 1.0)))) {
            @Override
            protected void ended() throws IOException {
                if (in.getChecksum().getValue() != member.getCrc()) {
                    throw new IOException("it fails its CRC check, so the zip is damaged");
                }
            }
        };
    }
}
