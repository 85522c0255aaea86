package org.gaiasel.formats.output;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.udf.GaiaselException;

/** The formats that a table can be written in, with the names that DALI, the ESA archive and DaCHS give them. */
public enum OutputFormat {
    /** BINARY2. Whoever asks for {@code votable_gzip} also reads it uncompressed, so compression is left to HTTP. */
    VOTABLE(
            List.of("votable", "votable/b2", "votable_gzip"),
            List.of(
                    "application/x-votable+xml",
                    "application/x-votable+xml;serialization=BINARY2",
                    "text/xml",
                    "text/xml;serialization=BINARY2"),
            List.of("vot", "votable", "xml")),
    VOTABLE_TD(
            List.of("votable/td", "votable_plain"),
            List.of("application/x-votable+xml;serialization=TABLEDATA", "text/xml;serialization=TABLEDATA"),
            List.of("vot")),
    CSV(List.of("csv"), List.of("text/csv;header=present", "text/csv"), List.of("csv")),
    TSV(List.of("tsv"), List.of("text/tab-separated-values"), List.of("tsv", "tab")),
    FITS(List.of("fits"), List.of("application/fits"), List.of("fits", "fit")),
    ECSV(List.of("ecsv"), List.of("text/x-ecsv", "text/ecsv"), List.of("ecsv")),
    JSON(List.of("json"), List.of("application/json"), List.of("json")),
    PARQUET(
            List.of("parquet"),
            List.of("application/vnd.apache.parquet", "application/x-parquet"),
            List.of("parquet", "parq"));

    // Every list is from List.of, and so immutable.
    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> aliases, mimeTypes, extensions;

    OutputFormat(List<String> aliases, List<String> mimeTypes, List<String> extensions) {
        this.aliases = aliases;
        this.mimeTypes = mimeTypes;
        this.extensions = extensions;
    }

    /**
     * Returns the format with this alias or media type, in any case.
     *
     * @throws GaiaselException that lists the formats, if there is none
     */
    public static OutputFormat named(String name) {
        return Stream.of(values())
                .filter(format -> find(name, format.aliases).isPresent()
                        || find(name, format.mimeTypes).isPresent())
                .findFirst()
                .orElseThrow(() -> new GaiaselException("unknown format '%s'; the formats are %s"
                        .formatted(
                                name,
                                Stream.of(values())
                                        .flatMap(format -> format.aliases.stream())
                                        .collect(joining(", ")))));
    }

    /** Returns the format that a file's name ends in, before any {@code .gz}. */
    public static Optional<OutputFormat> ofFile(Path file) {
        String extension = OutputFile.extension(file);
        return Stream.of(values())
                .filter(format -> format.extensions.contains(extension))
                .findFirst();
    }

    public List<String> aliases() {
        return aliases;
    }

    public String mimeType() {
        return mimeTypes.get(0);
    }

    /** The usual end of a file's name, without the dot. */
    public String extension() {
        return extensions.get(0);
    }

    /** The format's identifier in TAPRegExt, if it has one. */
    public Optional<String> ivoId() {
        return switch (this) {
            case VOTABLE -> Optional.of("ivo://ivoa.net/std/TAPRegExt#output-votable-binary2");
            case VOTABLE_TD -> Optional.of("ivo://ivoa.net/std/TAPRegExt#output-votable-td");
            default -> Optional.empty();
        };
    }

    /** The Content-Type for a client that asked by this name: a media type comes back as asked (DALI 1.1, 3.4.3). */
    public String contentType(String requested) {
        // TAP 1.1, 3.2, wants CSV always to say that it has a header.
        String type = this == CSV ? mimeType() : find(requested, mimeTypes).orElse(mimeType());
        return type.startsWith("text/") && !type.startsWith("text/xml") ? type + ";charset=utf-8" : type;
    }

    /** Whether clients look for a status after the rows. If not, a table that failed half way must not be finished. */
    public boolean keepsTrailingInfos() {
        return this == VOTABLE || this == VOTABLE_TD;
    }

    /** Starts a table. The stream needs no buffer of its own. */
    public TableWriter open(List<Column> columns, Heading heading, OutputStream out) throws IOException {
        Encoder encoder = switch (this) {
            case VOTABLE -> new Binary2Encoder(columns, heading, out);
            case VOTABLE_TD -> new TabledataEncoder(columns, heading, out);
            case CSV -> new CsvEncoder(columns, out);
            case TSV -> new TsvEncoder(columns, out);
            case FITS -> new FitsEncoder(columns, heading, out);
            case ECSV -> new EcsvEncoder(columns, heading, out);
            case JSON -> new JsonEncoder(columns, heading, out);
            case PARQUET -> new ParquetEncoder(columns, heading, out);
        };
        return new TableWriter(encoder, columns.size());
    }

    /** Writes all the rows and returns their number. Closes neither the rows nor the stream. */
    public long write(Rows rows, Heading heading, OutputStream out) throws IOException {
        try (TableWriter writer = open(rows.columns(), heading, out)) {
            long count = 0;
            for (; rows.next(); count++) {
                writer.write(rows);
            }
            writer.finish();
            return count;
        }
    }

    private static Optional<String> find(String requested, List<String> names) {
        String wanted = comparable(requested);
        return names.stream().filter(name -> comparable(name).equals(wanted)).findFirst();
    }

    /** Drops what does not tell formats apart. A + that was not escaped in a URL arrives as a space. */
    private static String comparable(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replace(" ", "")
                .replace("+", "")
                .replace("\"", "")
                .replace(";charset=utf-8", "");
    }
}
