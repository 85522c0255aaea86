package org.gaiasel.formats.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gaiasel.common.table.Column;
import org.jspecify.annotations.Nullable;

/** The header of one FITS unit (FITS 4.0, section 4). It holds printable ASCII; any other character becomes {@code ?}. */
final class FitsHeader {
    private static final int BLOCK = 2880;
    private static final int CARD = 80;
    private static final int KEYWORD = 8;
    /** What is left of a card after the keyword, the equals sign, two quotes and the ampersand that continues it. */
    private static final int TEXT = CARD - KEYWORD - 5;

    private final StringBuilder cards = new StringBuilder();

    /** The empty unit with which a file of tables must begin. */
    private static FitsHeader primary() {
        return new FitsHeader()
                .value("SIMPLE", "T")
                .number("BITPIX", 8)
                .number("NAXIS", 0)
                .value("EXTEND", "T");
    }

    static FitsHeader binaryTable(long rowBytes, long rows, long heapBytes, int columns) {
        return new FitsHeader()
                .text("XTENSION", "BINTABLE")
                .number("BITPIX", 8)
                .number("NAXIS", 2)
                .number("NAXIS1", rowBytes)
                .number("NAXIS2", rows)
                .number("PCOUNT", heapBytes)
                .number("GCOUNT", 1)
                .number("TFIELDS", columns);
    }

    /** Writes the zeros that must follow data of this length. */
    static void padData(long dataBytes, OutputStream out) throws IOException {
        out.write(new byte[Math.floorMod(-dataBytes, BLOCK)]);
    }

    FitsHeader keyword(String keyword, Object value) {
        return value instanceof Number whole ? number(keyword, whole.longValue()) : text(keyword, value.toString());
    }

    FitsHeader number(String keyword, long value) {
        return value(keyword, Long.toString(value));
    }

    /** Adds text of any length, unless it is null. */
    FitsHeader text(String keyword, @Nullable String value) {
        if (value == null) {
            return this;
        }
        String start = padded(keyword, KEYWORD) + "= '";
        StringBuilder part = new StringBuilder();
        for (char c : printable(value).toCharArray()) {
            String spelled = c == '\'' ? "''" : String.valueOf(c);
            if (part.length() + spelled.length() > TEXT) {
                card(start + part + "&'");
                start = "CONTINUE  '";
                part.setLength(0);
            }
            part.append(spelled);
        }
        return card(start + padded(part.toString(), KEYWORD) + "'");
    }

    FitsHeader comment(String comment) {
        String text = printable(comment);
        for (int i = 0; i < text.length(); i += CARD - KEYWORD) {
            card("COMMENT " + text.substring(i, Math.min(i + CARD - KEYWORD, text.length())));
        }
        return this;
    }

    /** Describes a column. The keywords after TUNIT are not in the standard, but are the ones that TOPCAT reads. */
    void column(int number, Column column, Runnable layout) {
        text("TTYPE" + number, column.name());
        layout.run();
        text("TUNIT" + number, column.unit())
                .text("TUCD" + number, column.ucd())
                .text("TUTYP" + number, column.utype())
                .text("TXTYP" + number, column.xtype())
                .text("TCOMM" + number, column.description());
    }

    /** Adds a card of another header. */
    void copy(String card) {
        card(printable(card));
    }

    /** Ends a table's header with its name and remarks, and writes the file up to its rows. */
    void writeAsOnlyTable(Heading heading, List<Info> trailing, OutputStream out) throws IOException {
        text("EXTNAME", heading.name());
        new TreeMap<>(heading.fitsKeywords()).forEach(this::keyword);
        Stream.ofNullable(heading.description()).forEach(this::comment);
        Stream.concat(heading.infos().stream(), trailing.stream())
                .forEach(info -> comment(info.name() + " = " + info.summary()));
        primary().writeTo(out);
        writeTo(out);
    }

    private void writeTo(OutputStream out) throws IOException {
        String header = cards + "END";
        out.write(padded(header, header.length() + Math.floorMod(-header.length(), BLOCK))
                .getBytes(US_ASCII));
    }

    private FitsHeader value(String keyword, String value) {
        return card(padded(keyword, KEYWORD) + "= " + " ".repeat(20 - value.length()) + value);
    }

    private FitsHeader card(String card) {
        cards.append(padded(card, CARD));
        return this;
    }

    private static String padded(String text, int length) {
        return text + " ".repeat(Math.max(0, length - text.length()));
    }

    private static String printable(String text) {
        StringBuilder ascii = new StringBuilder();
        text.codePoints()
                .forEach(c -> ascii.append(c >= '\t' && c <= '\r' ? ' ' : c >= ' ' && c <= '~' ? (char) c : '?'));
        return ascii.toString();
    }
}
