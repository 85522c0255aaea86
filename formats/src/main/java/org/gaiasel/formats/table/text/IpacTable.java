package org.gaiasel.formats.table.text;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable;
import org.gaiasel.formats.table.input.PlainLines;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.formats.table.value.Units;
import org.jspecify.annotations.Nullable;

/** IRSA's tables: keywords after backslashes, then names, types, units and marks of missing values between bars. */
public final class IpacTable {
    private static final int MOST_HEADER_LINES = 4;

    /** IRSA explains a column in two comments: its name and unit, and below that the words after three underscores. */
    private static final Pattern EXPLAINED = Pattern.compile("\\\\ +(\\w+)(?: \\(.*\\))? *");

    private IpacTable() {}

    /** Returns the table if the file is one. The rows of Markdown and its like have bars too, which IPAC's lack. */
    public static Optional<OpenTable> of(Input input, String start) {
        if (!start.stripLeading().startsWith("\\") && !start.stripLeading().startsWith("|")) {
            return Optional.empty();
        }
        List<String> header = new ArrayList<>();
        Map<String, String> descriptions = new HashMap<>();
        try (PlainLines lines = new PlainLines(input)) {
            String line = lines.next();
            for (String above = "";
                    line != null && (line.isBlank() || line.startsWith("\\"));
                    above = line, line = lines.next()) {
                Matcher name = EXPLAINED.matcher(above);
                if (line.startsWith("\\ ___")
                        && name.matches()
                        && descriptions.size() < ReadLimits.COLUMNS
                        && line.length() < 500) {
                    descriptions.put(
                            name.group(1), line.substring("\\ ___".length()).strip());
                }
            }
            for (; line != null && line.startsWith("|") && header.size() <= MOST_HEADER_LINES; line = lines.next()) {
                header.add(line.stripTrailing());
            }
            boolean hasBarsInRows = line != null && line.contains("|") && header.size() == 1;
            if (header.isEmpty() || header.size() > MOST_HEADER_LINES || hasBarsInRows || !isIpac(header)) {
                return Optional.empty();
            }
            return Optional.of(FixedTable.of(
                    input, new FixedTable.Plan(fields(header, descriptions), List.of(), lines.number() - 1, 0)));
        }
    }

    private static boolean isIpac(List<String> header) {
        return header.get(0).length() > 2
                && header.get(0).endsWith("|")
                && header.get(0).chars().filter(c -> c == '|').count() <= ReadLimits.COLUMNS
                && (header.size() == 1 || cells(header.get(1)).stream().allMatch(cell -> type(trimmed(cell)) != null));
    }

    private static List<FixedField> fields(List<String> header, Map<String, String> descriptions) {
        List<List<String>> cells = header.stream().map(IpacTable::cells).toList();
        List<FixedField> fields = new ArrayList<>();
        int start = 1;
        for (String cell : cells.get(0)) {
            int column = fields.size();
            IntFunction<String> said =
                    line -> line < cells.size() && column < cells.get(line).size()
                            ? cells.get(line).get(column).strip()
                            : "";
            String name = trimmed(cell);
            String unit = Units.bare(trimmed(said.apply(2))).orElse(null);
            fields.add(new FixedField(
                    new Declared(name, type(trimmed(said.apply(1))), unit, null, descriptions.get(name)),
                    start,
                    start + cell.length(),
                    said.apply(3)));
            start += cell.length() + 1;
        }
        return fields;
    }

    private static List<String> cells(String line) {
        return List.of(line.substring(1).replaceFirst("\\|$", "").split("\\|", -1));
    }

    /** Old files pad with dashes. */
    private static String trimmed(String cell) {
        return cell.replaceAll("^[- ]++|(?<![- ])[- ]++$", "");
    }

    /** A type may be cut down to its first letter. */
    private static @Nullable DataType type(String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        return Stream.of(
                        entry("integer", DataType.INT),
                        entry("long", DataType.LONG),
                        entry("double", DataType.DOUBLE),
                        entry("float", DataType.DOUBLE),
                        entry("real", DataType.DOUBLE),
                        entry("short", DataType.INT),
                        entry("boolean", DataType.BOOLEAN),
                        entry("character", DataType.TEXT),
                        entry("date", DataType.TEXT))
                .filter(known -> !word.isEmpty() && known.getKey().startsWith(word))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }
}
