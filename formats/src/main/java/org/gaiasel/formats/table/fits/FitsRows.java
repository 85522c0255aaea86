package org.gaiasel.formats.table.fits;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.Bytes;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.FitsRecords;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.formats.table.input.TableChoice;
import org.gaiasel.formats.table.text.AstropyHeader;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;
import uk.ac.starlink.fits.FitsHeader;
import uk.ac.starlink.fits.FitsUtil;

/** One table of a FITS stream. */
public final class FitsRows implements FitsRecords {
    private final Input input;
    private final TableChoice choice;
    private final InputStream stream;
    private final Hdus hdus;
    private final FitsHeader header;
    private final String cards;
    private final Heap heap;
    private final ByteBuffer row;
    private final long rowCount;
    private final List<? extends FitsField> fields;
    private final List<Column> columns;
    private InputStream data;
    private long rowNumber;
    private boolean isAtEnd;

    private FitsRows(Input input, InputStream stream, TableChoice choice, Heap heap) throws IOException {
        this.input = input;
        this.choice = choice;
        this.stream = stream;
        this.heap = heap;
        this.hdus = new Hdus(stream);
        this.data = hdus.data();
        this.header = chosenTable();
        this.cards = hdus.cards();
        int rowBytes = header.getRequiredIntValue("NAXIS1");
        int fieldCount = header.getRequiredIntValue("TFIELDS");
        this.rowCount = header.getRequiredLongValue("NAXIS2");
        if (rowBytes > ReadLimits.ROW_BYTES) {
            throw new BadValue(ReadLimits.ROW_TOO_LARGE);
        }
        if (rowBytes < 1 || rowCount < 0 || fieldCount < 1 || fieldCount > FitsUtil.MAX_NCOLSTD) {
            throw new BadValue("the table's header gives %d rows of %d bytes in %d columns"
                    .formatted(rowCount, rowBytes, fieldCount));
        }
        this.row = ByteBuffer.allocate(rowBytes);
        List<Keywords> keywords = IntStream.rangeClosed(1, fieldCount)
                .mapToObj(number -> new Keywords(header, number))
                .toList();
        if ("TABLE".equals(header.getStringValue("XTENSION"))) {
            this.fields = keywords.stream()
                    .map(column -> AsciiField.of(column, rowBytes))
                    .toList();
        } else {
            List<BinaryField> binary = binaryFields(keywords, rowBytes, heap);
            this.fields = binary;
            if (binary.stream().anyMatch(BinaryField::usesHeap)) {
                long rowsEnd = rowCount * rowBytes;
                long heapStart = Objects.requireNonNullElse(header.getLongValue("THEAP"), rowsEnd);
                this.data = heap.fill(data, heapStart, Math.max(0, rowsEnd + header.getRequiredLongValue("PCOUNT")));
            }
        }
        this.columns = AstropyHeader.describing(
                fields.stream().map(FitsField::column).toList(), AstropyComments.in(cards), input);
    }

    /** The rows own the stream, which is the input's or lies inside it. */
    public static FitsRows open(Input input, InputStream stream, TableChoice choice) {
        Heap heap = new Heap();
        try {
            return new FitsRows(input, stream, choice, heap);
        } catch (IOException | GaiaselException e) {
            Input.release(heap);
            Input.release(stream);
            throw e instanceof IOException fault
                    ? Input.fault(input.name(), fault)
                    : e instanceof BadValue
                            ? new GaiaselException(input.name() + ": " + e.getMessage(), e)
                            : (GaiaselException) e;
        }
    }

    private FitsHeader chosenTable() throws IOException {
        for (Optional<FitsHeader> next = hdus.nextTable(); next.isPresent(); next = hdus.nextTable()) {
            if (offer(next.get())) {
                return next.get();
            }
        }
        throw choice.hasSeenAny()
                ? choice.notFound()
                : new BadValue("this FITS file holds no table; it is an image, or was cut off");
    }

    private boolean offer(FitsHeader table) {
        return choice.offer(
                Objects.toString(table.getStringValue("EXTNAME"), "").strip());
    }

    private static List<BinaryField> binaryFields(List<Keywords> keywords, int rowBytes, Heap heap) {
        List<BinaryField> fields = new ArrayList<>();
        long offset = 0;
        for (Keywords column : keywords) {
            BinaryField field = new BinaryField(column, (int) offset, heap);
            fields.add(field);
            offset += field.width();
        }
        if (offset != rowBytes) {
            throw new BadValue("the columns take " + offset + " bytes a row, but NAXIS1 is " + rowBytes);
        }
        return fields;
    }

    /** The document in which TOPCAT keeps what FITS cannot say about the columns. */
    public Optional<String> votable() {
        return hdus.votable();
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public Map<String, String> keywords() {
        return Stream.of(header.getCards())
                .filter(card -> card.getKey() != null && card.getValue() != null)
                // Only the header joins text that goes on over several cards.
                .collect(Collectors.toMap(
                        card -> card.getKey().toUpperCase(Locale.ROOT),
                        card -> Objects.requireNonNullElse(
                                header.getStringValue(card.getKey()),
                                card.getValue().toString()),
                        (first, again) -> again));
    }

    @Override
    public boolean next() {
        try {
            if (rowNumber == rowCount) {
                finish();
                return false;
            }
            rowNumber++;
            if (data.readNBytes(row.array(), 0, row.capacity()) < row.capacity()) {
                throw new EOFException();
            }
            return true;
        } catch (IOException e) {
            throw Input.fault(location(), e);
        }
    }

    private void finish() throws IOException {
        if (!isAtEnd) {
            isAtEnd = true;
            for (Optional<FitsHeader> next = hdus.nextTable(); next.isPresent(); next = hdus.nextTable()) {
                offer(next.get());
            }
            choice.finish();
            stream.transferTo(OutputStream.nullOutputStream());
        }
    }

    @Override
    public @Nullable Object get(int column) {
        try {
            return fields.get(column).read(row);
        } catch (BadValue e) {
            throw e.at(this, column);
        } catch (IOException e) {
            throw Input.fault(location(), e);
        }
    }

    @Override
    public boolean isCopyable() {
        return fields.stream().allMatch(field -> field instanceof BinaryField binary && !binary.usesHeap());
    }

    @Override
    public long rowCount() {
        return rowCount;
    }

    @Override
    public int rowBytes() {
        return row.capacity();
    }

    @Override
    public List<String> layoutCards(int column) {
        return Stream.of("TFORM", "TDIM", "TSCAL", "TZERO", "TNULL")
                .filter(((BinaryField) fields.get(column))::follows)
                .flatMap(stem -> Hdus.cardsCalled(stem + (column + 1), cards))
                .toList();
    }

    @Override
    public void copyRow(Bytes out) {
        out.put(row.array());
    }

    @Override
    public String location() {
        return input.name() + " row " + rowNumber;
    }

    @Override
    public void close() {
        Input.release(heap);
        Input.release(stream);
    }
}
