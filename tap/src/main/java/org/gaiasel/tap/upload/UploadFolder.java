package org.gaiasel.tap.upload;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.gaiasel.common.IoFaults;
import org.gaiasel.formats.table.input.MeteredStream;
import org.gaiasel.tap.query.MeteredOutput;
import org.gaiasel.udf.GaiaselException;

/**
 * Where the uploads of one query wait for it. The folder is made on first use. No user's word names a file.
 *
 * @param space is told the size of each write, and throws if there is no room for it
 */
public record UploadFolder(Path folder, LongConsumer space) {
    /** For a query that has no uploads. */
    public static final UploadFolder NONE = new UploadFolder(Path.of(""), bytes -> {});

    private static final String PREFIX = "upload-";

    public Path fileOf(Upload upload) {
        return folder.resolve(PREFIX + UUID.nameUUIDFromBytes(upload.name().getBytes(UTF_8)));
    }

    /** Stores an upload whole, or not at all. */
    public void store(Upload upload, InputStream content) throws IOException {
        Path partial = Files.createDirectories(folder).resolve("partial-" + UUID.randomUUID());
        try {
            try (OutputStream out = new MeteredOutput(Files.newOutputStream(partial), space)) {
                content.transferTo(out);
            }
            Files.move(partial, fileOf(upload), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Stores those that are given by URL. The checkpoint throws if the work is to stop. */
    public void fetch(List<Upload> uploads, UploadHosts hosts, long maxBytes, Runnable checkpoint) {
        for (Upload upload :
                uploads.stream().filter(each -> each.part().isEmpty()).toList()) {
            try (InputStream content = hosts.open(upload.uri())) {
                long room = maxBytes - bytes();
                store(upload, new MeteredStream(content, count -> {
                    checkpoint.run();
                    if (count > room) {
                        throw new IOException("it is larger than the limit of " + maxBytes + " bytes");
                    }
                }));
            } catch (IOException e) {
                throw new GaiaselException(
                        "the upload %s could not be fetched from %s: %s"
                                .formatted(upload.name(), upload.uri(), IoFaults.describe(e)),
                        e);
            }
        }
    }

    /** Returns the size of all that is stored. */
    public long bytes() throws IOException {
        return files().stream().mapToLong(file -> file.toFile().length()).sum();
    }

    public void clear() throws IOException {
        for (Path file : files()) {
            Files.deleteIfExists(file);
        }
    }

    private List<Path> files() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith(PREFIX))
                    .toList();
        }
    }
}
