package org.gaiasel.e2e.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.testing.Outside;

/** The text under one heading of a Markdown page. */
public record Section(String heading, String text) {
    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*)\n(.*?)^ *```$");
    private static final Pattern SAVED_AS = Pattern.compile("Save it as\\s`([^`]+)`:\n\n\\z");

    /**
     * A block of code.
     *
     * @param file what the sentence before it tells the reader to save it as, or empty
     */
    record Block(String language, String code, String file) {}

    /** Finds a heading in a page of the folder {@code docs}. */
    public static Section of(String page, String heading) throws IOException {
        return allOf(Outside.checkout().resolve("docs").resolve(page)).stream()
                .filter(section -> section.heading.equals(heading))
                .findFirst()
                .orElseThrow(() -> new AssertionError(page + " has no heading " + heading));
    }

    static List<Section> allOf(Path page) throws IOException {
        List<Section> sections = new ArrayList<>();
        String heading = "";
        StringBuilder text = new StringBuilder();
        boolean isCode = false;
        for (String line : Files.readAllLines(page)) {
            isCode ^= line.strip().startsWith("```");
            if (!isCode && line.matches("#+ .*")) {
                sections.add(new Section(heading, text.toString()));
                heading = line.replaceFirst("#+ ", "");
                text.setLength(0);
            } else {
                text.append(line).append('\n');
            }
        }
        sections.add(new Section(heading, text.toString()));
        return sections;
    }

    List<Block> blocks() {
        return FENCED.matcher(text)
                .results()
                .map(block -> new Block(block.group(1), block.group(2), fileNamedBefore(block.start())))
                .toList();
    }

    public List<String> blocks(String language) {
        return blocks().stream()
                .filter(block -> block.language.equals(language))
                .map(Block::code)
                .toList();
    }

    /** Returns the text without its code, in blocks or within a line. */
    String prose() {
        return FENCED.matcher(text).replaceAll("").replaceAll("`[^`\n]*`", "");
    }

    /** Returns the rows of its table that begin with a number. */
    public double[][] table() {
        double[][] rows = text.lines()
                .filter(line -> line.matches("\\| \\d.*"))
                .map(line -> Stream.of(line.substring(1).split("\\|"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
        assertThat(rows).isNotEmpty();
        return rows;
    }

    private String fileNamedBefore(int place) {
        return SAVED_AS.matcher(text.substring(0, place))
                .results()
                .map(sentence -> sentence.group(1))
                .findFirst()
                .orElse("");
    }
}
