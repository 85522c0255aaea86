package org.gaiasel.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Map.entry;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.fits.FitsRows;
import org.gaiasel.formats.table.hdf5.Hdf5Rows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.formats.table.input.TableChoice;
import org.gaiasel.formats.table.input.ZipArchive;
import org.gaiasel.formats.table.parquet.ParquetTable;
import org.gaiasel.formats.table.text.CdsTable;
import org.gaiasel.formats.table.text.CsvTable;
import org.gaiasel.formats.table.text.EcsvTable;
import org.gaiasel.formats.table.text.IpacTable;
import org.gaiasel.formats.table.votable.DescribedFits;
import org.gaiasel.formats.table.votable.VotableRows;
import org.gaiasel.udf.GaiaselException;

/** Tells a file's format by how it starts. */
final class Formats {
    private static final int START = 1024;
    private static final int LONGEST_ABSTRACT = 1 << 16;
    private static final String PARQUET = "PAR1[\\x00\\x15]";
    private static final String HDF5 = "\\x89HDF";
    private static final List<Map.Entry<String, String>> FOREIGN_BYTES = List.of(
            entry(PARQUET, "a Parquet file"),
            entry("ARROW1\0", "a Feather file"),
            entry(HDF5, "an HDF5 file"),
            entry("\\x93NUMPY", "a NumPy file"),
            entry("PK\\x03\\x04", "a zip archive or a spreadsheet that is packed again"),
            entry("\\xd0\\xcf\\x11\\xe0", "an old .xls spreadsheet, or one with a password"),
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
            if (ZipArchive.holds(input)) {
                return ZippedTable.in(input);
            }
        } catch (IOException e) {
            throw Input.fault(input.name(), e);
        }
        Optional<Input> readMe = CdsTable.READ_ME_NAMES.stream()
                .filter(name -> !input.options().isLimited())
                .map(input.path()::resolveSibling)
                .filter(path -> Files.isRegularFile(path) && path.toFile().length() > 0)
                .findFirst()
                .map(path -> new Input(path, path.toString(), ReadOptions.DEFAULT.encodedAs(ISO_8859_1)));
        return detect(input, String.valueOf(input.path().getFileName()), readMe);
    }

    /** The file's name matters only to a ReadMe beside it, which may describe it. */
    static OpenTable detect(Input input, String fileName, Optional<Input> readMe) {
        try {
            String bytes = firstBytes(input);
            if (bytes.startsWith("SIMPLE  =")) {
                return () -> fits(input);
            }
            // A page of either inflates to any size that it likes, so a caller that sets a limit gets neither.
            if (startsWith(bytes, PARQUET) && !input.options().isLimited()) {
                return new ParquetTable(input);
            }
            if (startsWith(bytes, HDF5) && !input.options().isLimited()) {
                return () -> Hdf5Rows.open(input);
            }
            refuse(FOREIGN_BYTES, bytes, input);
            String head = firstCharacters(input);
            String text = head.substring(0, Math.min(START, head.length()));
            // A stray control character in a VOTable is put right.
            refuse(FOREIGN_TEXT, text.contains("<VOTABLE") ? text.replaceAll("[\\x01-\\x08]", " ") : text, input);
            if (startsWith(text, "\\s*<([?!]|(\\w+:)?VOTABLE|\\w+[^>]*xmlns)")) {
                return () -> VotableRows.open(input, text);
            }
            if (startsWith(text, "\\s*\"?# ?%ECSV")) {
                return new EcsvTable(input);
            }
            return CdsTable.selfDescribed(input, head)
                    .or(() -> IpacTable.of(input, text))
                    .or(() -> readMe.flatMap(description -> CdsTable.describedBy(description, input, fileName)))
                    .orElseGet(() -> CsvTable.of(input));
        } catch (IOException e) {
            throw Input.fault(input.name(), e);
        }
    }

    private static Rows fits(Input input) {
        try {
            return DescribedFits.of(FitsRows.open(input, input.bytes(), new TableChoice(input)), input);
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
            CharBuffer start = CharBuffer.allocate(LONGEST_ABSTRACT);
            in.read(start);
            return start.flip().toString();
        }
    }

    private static void refuse(List<Map.Entry<String, String>> kinds, String start, Input input) {
        for (Map.Entry<String, String> kind : kinds) {
            if (startsWith(start, kind.getKey())) {
                throw new GaiaselException("%s is %s; a table must be CSV, ECSV, VOTable, FITS, CDS, IPAC%s or xlsx"
                        .formatted(
                                input.name(), kind.getValue(), input.options().isLimited() ? "" : ", Parquet, HDF5"));
            }
        }
    }

    private static boolean startsWith(String text, String regex) {
        return Pattern.compile(regex).matcher(text).lookingAt();
    }
}
