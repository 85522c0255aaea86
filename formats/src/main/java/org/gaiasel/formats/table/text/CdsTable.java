package org.gaiasel.formats.table.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable;
import org.gaiasel.formats.table.input.PlainLines;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.udf.GaiaselException;

/** A table in the CDS standard: an AAS machine-readable table, which describes itself, or a file that a ReadMe does. */
public final class CdsTable {
    /** What a catalogue's description is called, in the folder of its tables. */
    public static final List<String> READ_ME_NAMES =
            List.of("ReadMe", "ReadMe.txt", "README", "README.txt", "readme.txt", "Readme");

    private CdsTable() {}

    /** Returns the table if the file, which starts with this text, has a description above its rows. */
    public static Optional<OpenTable> selfDescribed(Input input, String start) {
        if (!start.contains("yte-by-") || !ByteByByte.TITLE.matcher(start).find()) {
            return Optional.empty();
        }
        List<String> lines = head(input);
        List<ByteByByte> descriptions = ByteByByte.in(lines);
        if (descriptions.isEmpty()) {
            return Optional.empty();
        }
        int firstRow = firstRow(lines);
        boolean isReadMe = lines.stream().anyMatch(line -> line.startsWith("(End)") || line.startsWith("File Summary"));
        if (descriptions.size() > 1 || (isReadMe && firstRow == lines.size())) {
            throw new GaiaselException(
                    "%s is a catalogue's ReadMe; keep it beside the tables, and give one of those: %s"
                            .formatted(
                                    input.name(),
                                    BadValue.quoted(descriptions.stream()
                                            .flatMap(one -> one.files().stream())
                                            .collect(joining(" ")))));
        }
        String last = lines.stream()
                .filter(line -> !line.isBlank())
                .reduce((above, line) -> line)
                .orElse("");
        if (firstRow == lines.size() && !ByteByByte.RULE.matcher(last).matches()) {
            throw new GaiaselException(
                    input.name() + ": no line of dashes says where its header ends and its rows begin");
        }
        return Optional.of(table(input, descriptions.get(0), firstRow, 0));
    }

    /** Returns the table if the ReadMe describes a file of this name. A large table comes gzipped, or in numbered parts. */
    public static Optional<OpenTable> describedBy(Input readMe, Input input, String fileName) {
        String name = fileName.replaceFirst("\\.gz$", "");
        List<String> lines;
        try {
            lines = head(readMe);
        } catch (GaiaselException e) {
            return Optional.empty(); // any file may lie beside a table under such a name
        }
        return ByteByByte.in(lines).stream()
                .filter(description ->
                        description.describes(name) || description.describes(name.replaceFirst("\\.\\d+$", "")))
                .findFirst()
                .map(description -> table(input, description, 0, listedRows(lines, name)));
    }

    private static OpenTable table(Input input, ByteByByte description, int headerLines, long rows) {
        return FixedTable.of(
                input,
                new FixedTable.Plan(description.fields(), SplitAngle.among(description.fields()), headerLines, rows));
    }

    private static List<String> head(Input input) {
        List<String> head = new ArrayList<>();
        try (PlainLines lines = new PlainLines(input)) {
            long size = 0;
            for (String line = lines.next(); line != null && size < ReadLimits.HEADER_BYTES / 4; line = lines.next()) {
                head.add(line);
                size += line.length() + 1;
            }
        }
        return head;
    }

    /** The rows follow the last rule, unless that only closes them. Notes and a ReadMe's last line are not rows. */
    private static int firstRow(List<String> lines) {
        String next = "";
        for (int i = lines.size() - 1; i >= 0; i--) {
            String line = lines.get(i);
            if (line.startsWith("(End)") || (ByteByByte.RULE.matcher(line).matches() && !next.isEmpty())) {
                boolean isHeader = next.isEmpty() || next.startsWith("Note") || ByteByByte.isField(next);
                return isHeader ? lines.size() : i + 1;
            }
            next = line.isBlank() || ByteByByte.RULE.matcher(line).matches() ? next : line;
        }
        return lines.size();
    }

    /** From the "File Summary", whose lines give a file's name, its width and its number of rows. */
    private static long listedRows(List<String> readMe, String name) {
        Pattern summary = Pattern.compile(" *" + Pattern.quote(name) + "[ *]+\\d+ +(\\d{1,15})\\b");
        return readMe.stream()
                .map(summary::matcher)
                .filter(Matcher::lookingAt)
                .mapToLong(found -> Long.parseLong(found.group(1)))
                .findFirst()
                .orElse(0);
    }
}
