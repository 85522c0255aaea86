package org.gaiasel.formats.table.fits;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.formats.table.input.MeteredStream;
import org.gaiasel.formats.table.input.ReadLimits;
import org.jspecify.annotations.Nullable;
import uk.ac.starlink.fits.FitsHeader;
import uk.ac.starlink.fits.FitsUtil;

/** Walks from one table of a FITS stream to the next. */
final class Hdus {
    private static final int CARD = 80;

    private final InputStream buffered;
    private final MeteredStream in;
    private long nextHeader;
    private String cards = "";
    private @Nullable String votable;

    Hdus(InputStream stream) {
        this.buffered = new BufferedInputStream(stream);
        this.in = new MeteredStream(buffered, count -> {});
    }

    /** The data of the table that was found last. */
    InputStream data() {
        return in;
    }

    /** The header that was read last, as it is written. STIL's cards have lost the indentation of their comments. */
    String cards() {
        return cards;
    }

    /** Returns those of a header's cards that have this keyword. */
    static Stream<String> cardsCalled(String keyword, String cards) {
        String start = (keyword + "        ").substring(0, Long.BYTES);
        return IntStream.iterate(0, at -> at + CARD <= cards.length(), at -> at + CARD)
                .filter(at -> cards.startsWith(start, at))
                .mapToObj(at -> cards.substring(at, at + CARD));
    }

    /** The VOTable in which TOPCAT keeps what FITS cannot say about the columns. */
    Optional<String> votable() {
        return Optional.ofNullable(votable);
    }

    Optional<FitsHeader> nextTable() throws IOException {
        while (skipToHeader()) {
            long start = in.count();
            buffered.mark(2 * ReadLimits.HEADER_BYTES);
            FitsHeader header = FitsUtil.readHeader(
                    MeteredStream.limited(in, ReadLimits.HEADER_BYTES, ReadLimits.HEADER_TOO_LARGE));
            buffered.reset();
            cards = new String(buffered.readNBytes((int) (in.count() - start)), US_ASCII);
            buffered.mark(0);
            long size = header.getDataByteCount();
            if (size < 0) {
                throw new IOException("a FITS header gives a negative size");
            }
            nextHeader = in.count() + size;
            if (String.valueOf(header.getStringValue("XTENSION")).matches("(BIN|A3D)?TABLE")) {
                return Optional.of(header);
            }
            if (Boolean.TRUE.equals(header.getBooleanValue("COLFITS"))) {
                throw new IOException("this is TOPCAT's column-oriented colfits; save the table as ordinary FITS");
            }
            if (Boolean.TRUE.equals(header.getBooleanValue("VOTMETA")) && size <= ReadLimits.HEADER_BYTES) {
                votable = new String(in.readNBytes((int) size), UTF_8).trim();
            }
        }
        return Optional.empty();
    }

    /** Some programs leave out the padding after the last table, or put other bytes there. */
    private boolean skipToHeader() throws IOException {
        in.skip(nextHeader - in.count());
        buffered.mark(Long.BYTES);
        String keyword = new String(buffered.readNBytes(Long.BYTES), US_ASCII);
        buffered.reset();
        return keyword.equals(in.count() == 0 ? "SIMPLE  " : "XTENSION");
    }
}
