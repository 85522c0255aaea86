package org.gaiasel.common;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import org.gaiasel.udf.GaiaselException;

/** A file that appears whole or not at all: a write that fails leaves what was there before. */
public final class OutputFile {
    private static final String GZIP = ".gz";

    private OutputFile() {}

    /** What a file is to hold. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes a file, compressed if its name ends in {@code .gz}. */
    public static void write(Path file, Content content) throws IOException {
        requireWritable(file);
        boolean isCompressed = lowerCaseName(file).endsWith(GZIP);
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            fill(file, isCompressed, content); // a pipe or a device must not be replaced
            return;
        }
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path partial = target.resolveSibling(".gaiasel-" + UUID.randomUUID() + ".part");
        partial.toFile().deleteOnExit(); // for Ctrl-C, which runs no finally block
        try {
            fill(partial, isCompressed, content);
            Files.move(partial, target, ATOMIC_MOVE);
        } catch (AccessDeniedException e) {
            throw new GaiaselException("cannot write " + file + ": permission denied", e);
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + IoFaults.describe(e), e);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Refuses a name that cannot be a file's, for a caller that has long work to do before it writes. */
    public static void requireWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new GaiaselException("cannot write " + file + ": it is a folder");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new GaiaselException("cannot write " + file + ": there is no folder " + folder);
        }
    }

    /** Returns what follows the last dot of a file's name, in lower case, not counting {@code .gz}. */
    public static String extension(Path file) {
        String name = lowerCaseName(file);
        String plain = name.endsWith(GZIP) ? name.substring(0, name.length() - GZIP.length()) : name;
        int dot = plain.lastIndexOf('.');
        return dot < 0 ? "" : plain.substring(dot + 1);
    }

    private static void fill(Path file, boolean isCompressed, Content content) throws IOException {
        try (OutputStream plain = Files.newOutputStream(file);
                OutputStream out = isCompressed ? new GZIPOutputStream(plain, 1 << 16) : plain) {
            content.writeTo(out);
        }
    }

    private static String lowerCaseName(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
