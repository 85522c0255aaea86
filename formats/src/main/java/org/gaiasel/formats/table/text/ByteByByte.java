package org.gaiasel.formats.table.text;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaiasel.common.table.DataType;

/**
 * One "Byte-by-byte Description" of the CDS standard, as a ReadMe or an AAS machine-readable table has it.
 *
 * @param files the names of the files that it describes, which may have wildcards
 */
record ByteByByte(List<String> files, List<FixedField> fields) {
    static final Pattern TITLE = Pattern.compile("(?im)^ *Byte-by-byte Description(?: of)?(?: files?)? ?:?(.*)$");
    static final Pattern RULE = Pattern.compile("\\s*+([-=])\\1{9,}+\\s*+");

    private static final Pattern FIELD = Pattern.compile(
            "(?i) {0,8}(\\d{1,6})(?: *- *(\\d{1,6}))?\\s+(\\d*)([AIFED])\\d+(?:\\.\\d*)?\\s+(\\S+)\\s+(\\S+)\\s*(.*)");

    /** Before the words come a star for a note, limits, a question mark with any value for "missing", and the order. */
    private static final Pattern EXPLANATION = Pattern.compile(
            "\\*?(?:[\\[\\]][-+\\d.,/eE ]*[\\[\\]]|\\[[^]]*](?=\\?))?\\s*(?:\\?(?:=(\\S+))?)?(?:[-+]=?\\s)?\\s*(.*)",
            Pattern.DOTALL);

    static List<ByteByByte> in(List<String> lines) {
        List<ByteByByte> found = new ArrayList<>();
        Iterator<String> rest = lines.iterator();
        while (rest.hasNext()) {
            Matcher title = TITLE.matcher(rest.next());
            if (title.matches()) {
                found.add(below(title.group(1), rest));
            }
        }
        return found.stream()
                .filter(description -> !description.fields.isEmpty())
                .toList();
    }

    private static ByteByByte below(String title, Iterator<String> lines) {
        StringBuilder files = new StringBuilder(title);
        List<StringBuilder> entries = new ArrayList<>();
        boolean isInTitle = true;
        while (lines.hasNext()) {
            String line = lines.next().replace('\t', ' ');
            boolean isRule = RULE.matcher(line).matches();
            isInTitle &= !isRule;
            if (FIELD.matcher(line).matches()) {
                entries.add(new StringBuilder(line.stripTrailing()));
            } else if (!entries.isEmpty() && (isRule || line.startsWith("Note"))) {
                break;
            } else if (!entries.isEmpty() || isInTitle) {
                (entries.isEmpty() ? files : entries.get(entries.size() - 1))
                        .append(' ')
                        .append(line.strip());
            }
        }
        Set<String> names = new HashSet<>();
        return new ByteByByte(
                List.of(files.toString().strip().split("[\\s,]+", -1)),
                entries.stream()
                        .map(FIELD::matcher)
                        .filter(Matcher::matches)
                        .map(entry -> field(entry, names))
                        .toList());
    }

    private static FixedField field(Matcher entry, Set<String> names) {
        int start = Math.max(0, Integer.parseInt(entry.group(1)) - 1);
        int end = entry.group(2) == null ? start + 1 : Math.max(start + 1, Integer.parseInt(entry.group(2)));
        String letter = entry.group(4).toUpperCase(Locale.ROOT);
        DataType type = letter.equals("A") || entry.group(3).matches("[2-9]|\\d\\d+")
                ? DataType.TEXT
                : letter.equals("I") ? DataType.INT : DataType.DOUBLE;
        String label = entry.group(6);
        String name = label;
        for (int n = 2; !label.equals("---") && !names.add(name); n++) {
            name = label + "_" + n;
        }
        MatchResult explanation =
                EXPLANATION.matcher(entry.group(7)).results().findFirst().orElseThrow();
        String words = explanation.group(2).strip();
        String unit = entry.group(5).matches("\\[?-+]?") ? null : entry.group(5).replace("\"", "");
        return new FixedField(
                new Declared(label.equals("---") ? "" : name, type, unit, null, words.isEmpty() ? null : words),
                start,
                end,
                Objects.toString(explanation.group(1), "").replace("\"", ""));
    }

    static boolean isField(String line) {
        return FIELD.matcher(line).matches();
    }

    boolean describes(String file) {
        return files.stream().anyMatch(pattern -> matches(pattern, file));
    }

    private static boolean matches(String pattern, String file) {
        try {
            return pattern.chars().filter(c -> c == '*').count() <= 2
                    && FileSystems.getDefault()
                            .getPathMatcher("glob:" + pattern.replaceFirst("\\.gz$", ""))
                            .matches(Path.of(file));
        } catch (IllegalArgumentException e) {
            return pattern.equals(file);
        }
    }
}
