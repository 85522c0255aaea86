package org.gaiasel.formats.map;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.Unpacked;

/** NumPy's {@code .npy}, versions 1 to 3: a Python dictionary that describes an array, and then its elements. */
final class NpyMapTable implements MapTable {
    static final String MAGIC = "\u0093NUMPY";
    /** The dictionary may have no further keys, but Python lets a comment follow it. */
    static final String SIMULATED = "# simulated";

    static final String RELEASE = "# Gaia ";
    static final String MODEL = "# model ";

    private static final Pattern FLOATS = Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>])f([48])['\"]");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([^)]*)\\)");
    private static final Pattern COLUMNS_FIRST = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*True");

    private final String name;
    private final String header;
    private final long[] shape;
    private final IntToDoubleFunction elements;

    private NpyMapTable(String name, ByteBuffer file) throws IOException {
        this.name = name;
        this.header = header(file);
        Matcher floats = FLOATS.matcher(header);
        Matcher dimensions = SHAPE.matcher(header);
        if (!dimensions.find()) {
            throw new IOException("the header of this NumPy file is damaged");
        }
        if (!floats.find()) {
            throw new IOException("this is not a plain array of float64 or float32, so it cannot hold M10");
        }
        this.shape = Pattern.compile("\\d{1,18}")
                .matcher(dimensions.group(1))
                .results()
                .mapToLong(length -> Long.parseLong(length.group()))
                .toArray();

        ByteBuffer data =
                file.slice().order(floats.group(1).equals("<") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int width = Integer.parseInt(floats.group(2));
        if (Arrays.stream(shape).asDoubleStream().reduce(width, (a, b) -> a * b) > data.remaining()) {
            throw new EOFException();
        }
        this.elements = width == Double.BYTES ? i -> data.getDouble(i * width) : i -> data.getFloat(i * width);
    }

    static NpyMapTable open(Input input) throws IOException {
        try (FileChannel file = Unpacked.open(input)) {
            if (file.size() > Integer.MAX_VALUE) {
                throw new IOException("a NumPy file of more than 2 GB cannot be read; save the map as FITS");
            }
            return new NpyMapTable(input.name(), file.map(FileChannel.MapMode.READ_ONLY, 0, file.size()));
        }
    }

    @Override
    public Rows rows() {
        boolean isColumnsFirst = COLUMNS_FIRST.matcher(header).find();
        long width = shape.length == 2 ? shape[1] : 1;
        return new ArrayRows(
                name,
                shape,
                (i, j) -> elements.applyAsDouble((int) (isColumnsFirst ? j * shape[0] + i : i * width + j)));
    }

    @Override
    public Map<String, String> keywords() {
        Map<String, String> keywords = new HashMap<>();
        if (header.contains(SIMULATED)) {
            keywords.put(Conventions.SIMULATED, "T");
        }
        Stream.of(Release.values())
                .filter(release -> header.contains(RELEASE + release))
                .forEach(release -> keywords.put(Conventions.RELEASE, "Gaia " + release));
        if (header.contains(MODEL)) {
            keywords.put(MapModel.KEYWORD, header.substring(header.indexOf(MODEL) + MODEL.length()));
        }
        return keywords;
    }

    private static String header(ByteBuffer file) throws EOFException {
        try {
            file.order(ByteOrder.LITTLE_ENDIAN).position(MAGIC.length());
            int version = file.getShort() & 0xff;
            long length = version == 1 ? Short.toUnsignedLong(file.getShort()) : Integer.toUnsignedLong(file.getInt());
            if (length > file.remaining()) {
                throw new EOFException();
            }
            byte[] text = new byte[(int) length];
            file.get(text);
            return new String(text, ISO_8859_1);
        } catch (BufferUnderflowException e) {
            throw new EOFException();
        }
    }
}
