package org.gaiasel.formats.table.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Bytes as characters, in one pass. Unmarked text is UTF-8, or Windows-1252 if it starts out looking like that. All the
 * text before a bad byte is delivered before the error, so that the reader above knows the line.
 */
final class Decoder extends Reader {
    private static final Charset LEGACY = Charset.forName("windows-1252");

    /** A whole word beyond ASCII, as other scripts have, or a letter in UTF-8. */
    private static final Pattern NOT_WESTERN =
            Pattern.compile("[\\x80-\\xff]{4}|[\\xc2\\xc3][\\x80-\\xbf]|[\\x81-\\x8f][^ ][\\x81-\\x8f]");

    private final InputStream in;
    private final Consumer<String> warnings;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
    private CharsetDecoder decoder;
    private boolean mayBeLegacy;
    private boolean isAtEnd;

    private Decoder(InputStream in, @Nullable Charset charset, Consumer<String> warnings) {
        this.in = in;
        this.warnings = warnings;
        this.decoder = (charset == null ? UTF_8 : charset).newDecoder();
        this.mayBeLegacy = charset == null;
    }

    static Decoder of(InputStream in, @Nullable Charset given, Consumer<String> warnings) throws IOException {
        in.mark(4);
        String start = HexFormat.of().formatHex(in.readNBytes(4));
        in.reset();
        Charset marked = marked(start);
        Decoder reader = new Decoder(in, marked != null ? marked : given, warnings);
        if (start.startsWith("efbbbf")) {
            in.skipNBytes(3);
        }
        return reader;
    }

    /** The decoders of UTF-16 and UTF-32 take the mark off by themselves. */
    private static @Nullable Charset marked(String start) {
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return UTF_16;
        }
        if (start.startsWith("efbbbf")) {
            return UTF_8;
        }
        return start.matches("[2-7].00[0-7].00") ? UTF_16LE : start.matches("00[2-7].00[0-7].") ? UTF_16BE : null;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (isAtEnd && !bytes.hasRemaining()) {
                return -1;
            }
            decode();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    private void decode() throws IOException {
        int before = bytes.position();
        CoderResult result = decoder.decode(bytes, chars.clear(), isAtEnd);
        chars.flip();
        mayBeLegacy &= bytes.position() - before == chars.remaining();
        if (chars.hasRemaining()) {
            return;
        }
        if (!result.isError()) {
            bytes.compact();
            int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
            isAtEnd = read < 0;
            bytes.position(bytes.position() + Math.max(read, 0)).flip();
        } else if (mayBeLegacy && looksWestern()) {
            mayBeLegacy = false;
            decoder = LEGACY.newDecoder();
            warnings.accept(
                    "it is not UTF-8, so it is read as Windows-1252; if letters come out wrong, give --encoding");
        } else {
            throw new IOException("byte 0x%02X is not %s text; save the file as UTF-8, or give its --encoding"
                    .formatted(bytes.get(bytes.position()), decoder.charset()));
        }
    }

    private boolean looksWestern() {
        return !NOT_WESTERN.matcher(ISO_8859_1.decode(bytes.duplicate())).find();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
