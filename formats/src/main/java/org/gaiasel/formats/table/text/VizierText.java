package org.gaiasel.formats.table.text;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.PlainLines;
import org.gaiasel.formats.table.input.TableChoice;
import org.gaiasel.formats.table.input.TextStream;
import org.jspecify.annotations.Nullable;

/** The separated values that VizieR writes: any number of tables, each below comments that name and describe it. */
final class VizierText {
    private static final Pattern TABLE = Pattern.compile("#Table\\s+(\\S*?):?\\s*");
    private static final Pattern COLUMN =
            Pattern.compile("#Column\\s+(\\S+)\\s+\\(\\S*\\)\\s*(.*?)\\s*(?:\\[ucd=([^]]*)].*)?");
    private static final int MOST_TABLES = 10_000;

    /** A table with a line of names, and the lines from its first comment to before the next table's. */
    private record Section(String name, long first, long last) {}

    private VizierText() {}

    /** Returns the chosen table, with its lines numbered as in the file. Any other file is its own only table. */
    static Input chosenTable(Input input) {
        Head head = Head.of(input);
        List<Section> sections =
                Stream.concat(head.preamble().stream(), head.body().stream()).anyMatch(TABLE.asMatchPredicate())
                        ? sections(input)
                        : List.of();
        if (sections.isEmpty()) {
            TableChoice.requireOnly(input);
            return input;
        }
        Section chosen = TableChoice.among(sections, Section::name, input);
        return sections.size() == 1 && chosen.first == 1
                ? input
                : input.part(input.name(), null, () -> text(input, chosen));
    }

    /** Adds the descriptions and UCDs of the comments. */
    static List<Declared> described(List<Declared> columns, Head head) {
        Map<String, Matcher> comments = new HashMap<>();
        head.preamble().stream()
                .filter(line -> line.length() < 2000)
                .map(COLUMN::matcher)
                .filter(Matcher::matches)
                .forEach(comment -> comments.put(comment.group(1), comment));
        return columns.stream()
                .map(column -> {
                    Matcher comment = comments.get(column.name());
                    return comment == null
                            ? column
                            : new Declared(
                                    column.name(),
                                    column.type(),
                                    column.unit(),
                                    given(comment.group(3)),
                                    given(comment.group(2)));
                })
                .toList();
    }

    private static @Nullable String given(@Nullable String text) {
        return text == null || text.isEmpty() ? null : text;
    }

    private static List<Section> sections(Input input) {
        List<Section> sections = new ArrayList<>();
        try (PlainLines lines = new PlainLines(input)) {
            String name = "";
            long first = 1;
            long last = 0;
            boolean isInTable = false;
            for (String line = lines.next(); line != null && sections.size() < MOST_TABLES; line = lines.next()) {
                isInTable |= line.startsWith("#Table") && TABLE.matcher(line).matches();
                if (!line.startsWith("#")) {
                    first = isInTable || line.isBlank() ? first : lines.number() + 1;
                    last = line.isBlank() || !isInTable ? last : lines.number();
                } else if (line.startsWith("#Name:")) {
                    name = last < first ? line.substring("#Name:".length()).strip() : name;
                } else if (last >= first
                        && (line.startsWith("#RESOURCE=") || TABLE.matcher(line).matches())) {
                    sections.add(new Section(name, first, last));
                    first = lines.number();
                    name = "";
                }
            }
            if (last >= first) {
                sections.add(new Section(name, first, last));
            }
        }
        return sections;
    }

    private static InputStream text(Input input, Section section) {
        PlainLines lines = new PlainLines(input);
        return new TextStream() {
            @Override
            protected @Nullable String nextPiece() {
                String line = lines.next();
                return line == null || lines.number() > section.last
                        ? null
                        : lines.number() < section.first ? "\n" : line + "\n";
            }

            @Override
            public void close() {
                lines.close();
            }
        };
    }
}
