package org.gaiasel.e2e.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.testing.Outside;

/** The text under one heading of the manual. */
record Section(String text) {
    static Section of(String page, String heading) throws IOException {
        String text = Files.readString(Outside.checkout().resolve("docs").resolve(page));
        return Stream.of(text.replace("\r\n", "\n").split("(?m)^#+ "))
                .filter(section -> section.startsWith(heading + "\n"))
                .map(Section::new)
                .findFirst()
                .orElseThrow(() -> new AssertionError(page + " has no heading " + heading));
    }

    List<String> blocks(String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(text)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** Returns the rows of its table that begin with a number. */
    double[][] table() {
        double[][] rows = text.lines()
                .filter(line -> line.matches("\\| \\d.*"))
                .map(line -> Reader.numbers(line.substring(1).split("\\|")))
                .toArray(double[][]::new);
        assertThat(rows).isNotEmpty();
        return rows;
    }
}
