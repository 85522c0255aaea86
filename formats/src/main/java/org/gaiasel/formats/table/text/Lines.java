package org.gaiasel.formats.table.text;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** Text split into records by FastCSV, in a known dialect. The caller closes the text. */
final class Lines {
    /** Unicode keeps these out of text, so with them as separator and quote a whole line is one field. */
    private static final char NO_SEPARATOR = '\uFFFE';

    private static final char NO_QUOTE = '\uFFFF';

    private final String name;
    private final Collector collector;
    private final Iterator<Line> records;

    /** The text starts below {@code linesAbove} lines of the file of this name. */
    Lines(Reader text, Separation dialect, String name, int linesAbove) {
        this.name = name;
        this.collector = new Collector(dialect, linesAbove);
        this.records = CsvReader.builder()
                .fieldSeparator(dialect.isAligned() ? NO_SEPARATOR : dialect.separator())
                .quoteCharacter(dialect.isAligned() ? NO_QUOTE : '"')
                .trimWhitespacesAroundQuotes(dialect.hasPaddedQuotes())
                .allowUnclosedQuote(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .maxBufferSize(ReadLimits.ROW_BYTES)
                .build(collector, text)
                .iterator();
    }

    /** Returns null at the end. */
    @Nullable
    Line next() {
        try {
            return records.hasNext() ? records.next() : null;
        } catch (UncheckedIOException | CsvParseException e) {
            if (e.getCause() instanceof OutOfMemoryError shortage) {
                throw shortage; // FastCSV wraps even this, though the file is not at fault
            }
            if (e.getCause() instanceof GaiaselException fault && !(fault instanceof BadValue)) {
                throw fault; // the text is made from another file, which has said where it is at fault
            }
            String location = name + " line " + collector.number;
            if (e.getCause() instanceof IOException cause) {
                throw Input.fault(location, cause);
            }
            throw new GaiaselException(location + ": " + complaint(e.getCause() == null ? e : e.getCause()), e);
        }
    }

    private static String complaint(Throwable fault) {
        String message = String.valueOf(fault.getMessage());
        if (fault instanceof BadValue) {
            return message;
        }
        return message.contains("buffer size")
                ? ReadLimits.ROW_TOO_LARGE + "; is a quote not closed?"
                : "a quoted value is not closed, or has text after its closing quote";
    }

    private static final class Collector extends CsvCallbackHandler<Line> {
        private final Separation dialect;
        private final boolean isAligned;
        private final int linesAbove;
        private List<String> fields = List.of();
        private BitSet quoted = new BitSet();
        private long number;
        private int characters;

        Collector(Separation dialect, int linesAbove) {
            this.dialect = dialect;
            this.isAligned = dialect.isAligned();
            this.linesAbove = linesAbove;
            this.number = linesAbove + 1L;
        }

        @Override
        protected void beginRecord(long startingLine) {
            number = linesAbove + startingLine;
            fields = new ArrayList<>(fields.size());
            quoted = new BitSet();
            characters = 0;
        }

        @Override
        protected void addField(char[] text, int offset, int length, boolean isQuoted) {
            characters += length;
            if (characters > ReadLimits.ROW_BYTES) {
                throw new BadValue(ReadLimits.ROW_TOO_LARGE);
            }
            if (isQuoted) {
                quoted.set(fields.size());
                add(new String(text, offset, length));
            } else if (isAligned) {
                addAligned(text, offset, offset + length);
            } else if (dialect.separator() == ' ') {
                addWords(text, offset, offset + length);
            } else {
                addTrimmed(text, offset, offset + length);
            }
        }

        private void addAligned(char[] text, int start, int end) {
            String whole = new String(text, start, end - start).strip();
            if (whole.isEmpty() || whole.startsWith("#") || new Line(number, List.of(whole), quoted).isRule()) {
                add(whole);
                return;
            }
            int from = start;
            for (int gap : dialect.gaps()) {
                int to = Math.min(start + gap, end);
                if (to < end && text[to] != ' ') {
                    throw new BadValue("the values do not line up with the columns above, at character " + (gap + 1));
                }
                addTrimmed(text, from, to);
                from = to;
            }
            addTrimmed(text, from, end);
        }

        private void addWords(char[] text, int start, int end) {
            int from = start;
            for (int at = start; at <= end; at++) {
                if (at == end || text[at] == '\t') {
                    if (at > from) {
                        addTrimmed(text, from, at);
                    }
                    from = at + 1;
                }
            }
        }

        private void addTrimmed(char[] text, int start, int end) {
            int from = start;
            int to = end;
            while (from < to && isPadding(text[from])) {
                from++;
            }
            while (from < to && isPadding(text[to - 1])) {
                to--;
            }
            add(from == to ? "" : new String(text, from, to - from));
        }

        private static boolean isPadding(char c) {
            return c == ' ' || c == '\t' || c == '\0' || c == '\u00A0';
        }

        private void add(String field) {
            if (fields.size() == ReadLimits.COLUMNS) {
                throw new BadValue(ReadLimits.TOO_MANY_COLUMNS);
            }
            fields.add(field);
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return fields.size();
        }

        @Override
        protected void setComment(char[] text, int offset, int length) {}

        @Override
        protected void setEmpty() {}

        @Override
        protected Line buildRecord() {
            return new Line(number, fields, quoted);
        }
    }
}
