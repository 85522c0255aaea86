package org.gaiasel.formats.table.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Set;
import org.gaiasel.common.IoFaults;
import org.gaiasel.common.Progress;
import org.gaiasel.common.Sha256;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** One file, gzipped or not, or a part of one, and the name by which messages call it. For one thread. */
public final class Input {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path path;
    private final String name;
    private final ReadOptions options;
    private final Stored file;
    private final @Nullable Content content;
    private final Set<String> warnings = new HashSet<>();
    private Progress.Stage stage = bytes -> {};
    private boolean isHashed = true;
    private @Nullable String sha256;

    /** Bytes that are got out of a file. */
    public interface Content {
        InputStream open() throws IOException;
    }

    /** Opens a file's bytes as they are stored. */
    public interface Opener {
        SeekableByteChannel open() throws IOException;
    }

    /** A file, wherever it is kept. */
    public record Stored(long size, Instant modified, Opener opener) {}

    public Input(Path path, String name, ReadOptions options) {
        this(path, name, options, local(path, name));
    }

    /** A Parquet file that another file system has at this path. Some other formats need a local file. */
    public Input(Path path, String name, ReadOptions options, Stored file) {
        this(path, name, options, file, null);
    }

    private Input(Path path, String name, ReadOptions options, Stored file, @Nullable Content content) {
        this.content = content;
        this.path = path;
        this.name = name;
        this.options = options;
        this.file = file;
        if (file.size() == 0) {
            throw new GaiaselException(name + " is empty");
        }
    }

    private static Stored local(Path path, String name) {
        BasicFileAttributes attributes;
        try {
            attributes = Files.readAttributes(path, BasicFileAttributes.class);
        } catch (IOException e) {
            throw new GaiaselException(IoFaults.describe(e), e);
        }
        if (!attributes.isRegularFile()) {
            throw new GaiaselException(name
                    + (attributes.isDirectory()
                            ? " is a folder; name the files in it"
                            : " is a pipe or a device; save it as a file first"));
        }
        return new Stored(
                attributes.size(), attributes.lastModifiedTime().toInstant(), () -> Files.newByteChannel(path));
    }

    /** Returns a part of this file, such as a member of a zip, under the same limit. Its path and size are the file's. */
    public Input part(String partName, @Nullable String selection, Content partContent) {
        return new Input(path, partName, options.selecting(selection), file, partContent);
    }

    public Path path() {
        return path;
    }

    public String name() {
        return name;
    }

    public ReadOptions options() {
        return options;
    }

    /** In bytes, as stored. */
    public long size() {
        return file.size();
    }

    /** In bytes, once decompressed. A gzipped file or a zip is read to its end for this. */
    public long inflatedSize() {
        try (InputStream in = unhashedBytes(0)) {
            if (ZipArchive.holds(this)) {
                return new ZipArchive(this).inflatedSize();
            }
            return isCompressed() ? in.transferTo(OutputStream.nullOutputStream()) : size();
        } catch (IOException e) {
            throw fault(name, e);
        }
    }

    public Instant modified() {
        return file.modified();
    }

    /** Of the bytes as stored. It costs nothing once the file has been read to its end. */
    public String sha256() {
        if (sha256 == null) {
            isHashed = true;
            try (InputStream in = stored()) {
                in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                throw fault(name, e);
            }
        }
        if (sha256 == null) {
            throw new GaiaselException(name + " changed while it was being read");
        }
        return sha256;
    }

    /** For a reader that will not ask for {@link #sha256}, which can cost as much as all the rest of reading. */
    public void skipHashing() {
        isHashed = false;
    }

    /** From now on, reading tells this stage how many of the stored bytes it has passed. */
    public void reportTo(Progress.Stage newStage) {
        stage = newStage;
    }

    /** For a reader that does not go through the bytes in their order. */
    public void report(double fractionRead) {
        stage.reached((long) (fractionRead * size()));
    }

    /** Opens the decompressed bytes, buffered. A gzip checksum is verified only by reading to the end. */
    public InputStream bytes() throws IOException {
        return decompressed(content == null ? stored() : content.open());
    }

    /** Opens the bytes without the cost of {@link #sha256}. Only a file that is not compressed has offsets above 0. */
    public InputStream unhashedBytes(long offset) throws IOException {
        if (content != null) {
            return bytes();
        }
        InputStream in = Channels.newInputStream(channel().position(offset));
        return offset > 0 ? in : decompressed(new MeteredStream(in, count -> stage.reached(count)));
    }

    /** Opens the bytes as stored. */
    public SeekableByteChannel channel() throws IOException {
        return file.opener().open();
    }

    public boolean isCompressed() {
        try (InputStream in = Channels.newInputStream(channel())) {
            return content != null || startsLikeGzip(in);
        } catch (IOException e) {
            throw fault(name, e);
        }
    }

    private static boolean startsLikeGzip(InputStream in) throws IOException {
        return in.read() == 0x1f && in.read() == 0x8b;
    }

    private InputStream decompressed(InputStream stored) throws IOException {
        InputStream in = new BufferedInputStream(stored, BUFFER_BYTES);
        try {
            in.mark(2);
            boolean isGzip = startsLikeGzip(in);
            in.reset();
            InputStream plain = isGzip ? new GzipStream(in) : in;
            return new BufferedInputStream(
                    MeteredStream.limited(plain, options.maxBytes(), ReadLimits.fileTooLarge(options.maxBytes())),
                    BUFFER_BYTES);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Opens the characters. A byte-order mark outranks the user's option, which outranks what the file declares. */
    public Reader text(@Nullable Charset declared) throws IOException {
        return decoded(options.encoding() != null ? options.encoding() : declared);
    }

    /** Opens the characters of the file's bytes, which come from elsewhere while it is still being written. */
    public Reader text(InputStream stored, @Nullable Charset declared) throws IOException {
        return Decoder.of(decompressed(stored), declared, this::warn);
    }

    /** Opens the characters of a format that is always Unicode. */
    public Reader unicodeText() throws IOException {
        return decoded(UTF_8);
    }

    private Reader decoded(@Nullable Charset charset) throws IOException {
        InputStream in = bytes();
        try {
            return Decoder.of(in, charset, this::warn);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Passes a warning on, once however often the file is read. */
    public void warn(String message) {
        if (warnings.add(message)) {
            options.progress().warn(name + ": " + message);
        }
    }

    /** Words a failure to read, at a location such as {@code stars.csv line 41}. */
    public static GaiaselException fault(String location, IOException e) {
        String message = Objects.requireNonNullElse(e.getMessage(), "");
        boolean isTruncated =
                e instanceof EOFException || message.startsWith("Truncated") || message.contains("stream ended");
        String cause = isTruncated
                ? "the file ends too early; it was probably cut off while being copied or downloaded"
                : IoFaults.describe(e);
        return new GaiaselException(location + ": " + cause, e);
    }

    /** Closes what was only read from, where a failure to close loses nothing. */
    public static void release(Closeable source) {
        try {
            source.close();
        } catch (IOException ignored) {
            // Nothing was written.
        }
    }

    private InputStream stored() throws IOException {
        MessageDigest digest = Sha256.newDigest();
        InputStream plain = Channels.newInputStream(channel());
        boolean hashes = isHashed;
        return new MeteredStream(hashes ? new DigestInputStream(plain, digest) : plain, count -> {
            stage.reached(count);
            if (count == size() && hashes) {
                sha256 = HexFormat.of().formatHex(digest.digest());
            } else if (count > size()) {
                throw new IOException("the file grew while it was being read");
            }
        });
    }
}
