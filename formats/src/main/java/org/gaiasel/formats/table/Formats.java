package org.gaiasel.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Map.entry;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.fits.FitsRows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable;
import org.gaiasel.formats.table.parquet.ParquetTable;
import org.gaiasel.formats.table.text.CsvTable;
import org.gaiasel.formats.table.text.EcsvTable;
import org.gaiasel.formats.table.votable.DescribedFits;
import org.gaiasel.formats.table.votable.VotableRows;
import org.gaiasel.udf.GaiaselException;

/** Tells a file's format by how it starts. */
final class Formats {
    private static final int START = 1024;
    private static final String PARQUET = "PAR1[\\x00\\x15]";
    private static final List<Map.Entry<String, String>> FOREIGN_BYTES = List.of(
            entry(PARQUET, "a Parquet file"),
            entry("ARROW1\0", "a Feather file"),
            entry("\\x89HDF", "an HDF5 file"),
            entry("\\x93NUMPY", "a NumPy file"),
            entry("PK\\x03\\x04", "a zip archive or a spreadsheet"),
            entry("\\xd0\\xcf\\x11\\xe0", "a spreadsheet"),
            entry("BZh\\d1AY|\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd", "compressed with something other than gzip"),
            entry("\\x1f\\x8b", "gzipped twice"),
            entry("(?s).{257}ustar", "a tar archive"),
            entry("%PDF-", "a PDF document"));

    private static final List<Map.Entry<String, String>> FOREIGN_TEXT = List.of(
            entry("(?is)\\s*<(!DOCTYPE )?html", "a web page"),
            entry("\\s*(\\[\\s*[\\[{]|\\{\\s*\")", "JSON"),
            entry("version https://git-lfs", "a Git LFS pointer"),
            entry("[^\\x01-\\x08]*+[\\x01-\\x08]", "not text"));

    private Formats() {}

    static OpenTable detect(Input input) {
        try {
            String bytes = firstBytes(input);
            if (bytes.startsWith("SIMPLE  =")) {
                return () -> fits(input);
            }
            if (startsWith(bytes, PARQUET) && takesParquet(input)) {
                return new ParquetTable(input);
            }
            refuse(FOREIGN_BYTES, bytes, input);
            String text = firstCharacters(input);
            refuse(FOREIGN_TEXT, text, input);
            if (startsWith(text, "\\s*<([?!]|(\\w+:)?VOTABLE|\\w+[^>]*xmlns)")) {
                return () -> VotableRows.open(input, text);
            }
            return startsWith(text, "\\s*\"?# ?%ECSV") ? new EcsvTable(input) : new CsvTable(input);
        } catch (IOException e) {
            throw Input.fault(input.name(), e);
        }
    }

    /** A page of Parquet inflates to any size that it likes, so a caller that sets a limit gets no Parquet. */
    private static boolean takesParquet(Input input) {
        return input.options().maxBytes() == Long.MAX_VALUE;
    }

    private static Rows fits(Input input) {
        try {
            return DescribedFits.of(FitsRows.open(input, input.bytes()), input);
        } catch (IOException e) {
            throw Input.fault(input.name(), e);
        }
    }

    private static String firstBytes(Input input) throws IOException {
        try (InputStream in = input.bytes()) {
            return new String(in.readNBytes(START), ISO_8859_1);
        }
    }

    /** Latin-1 takes any byte, and all that matters here is ASCII. */
    private static String firstCharacters(Input input) throws IOException {
        try (Reader in = input.text(ISO_8859_1)) {
            CharBuffer start = CharBuffer.allocate(START);
            in.read(start);
            return start.flip().toString();
        }
    }

    private static void refuse(List<Map.Entry<String, String>> kinds, String start, Input input) {
        for (Map.Entry<String, String> kind : kinds) {
            if (startsWith(start, kind.getKey())) {
                throw new GaiaselException("%s is %s; a table must be CSV, ECSV, VOTable or FITS, plain or gzipped%s"
                        .formatted(input.name(), kind.getValue(), takesParquet(input) ? ", or Parquet" : ""));
            }
        }
    }

    private static boolean startsWith(String text, String regex) {
        return Pattern.compile(regex).matcher(text).lookingAt();
    }
}
