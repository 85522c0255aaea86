package org.gaiasel.db;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gaiasel.testing.Outside;
import org.gaiasel.udf.internal.functions.FunctionParameter;
import org.gaiasel.udf.internal.functions.ListedFunction;
import org.junit.jupiter.api.Test;

class FunctionsPageTest {
    private static final Path PAGE = Outside.checkout().resolve("docs/reference/functions.md");
    private static final String START = "-Dregenerate -->\n";
    private static final String END = "<!-- end of the table -->";

    @Test
    void theReferenceIsTheListOfFunctions() throws IOException {
        String page = Files.readString(PAGE).replace("\r\n", "\n");
        String current = page.substring(0, page.indexOf(START) + START.length())
                + Stream.of(ListedFunction.values())
                        .map(FunctionsPageTest::row)
                        .collect(joining("", "\n| Function | Returns |\n|---|---|\n", "\n"))
                + page.substring(page.indexOf(END));
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(PAGE, current);
        } else {
            assertThat(page)
                    .as("docs/reference/functions.md, which says how to renew it")
                    .isEqualTo(current);
        }
    }

    private static String row(ListedFunction function) {
        return "| `%s(%s%s)` | %s |\n"
                .formatted(
                        function.sqlName(),
                        function.parameters().stream()
                                .map(FunctionParameter::label)
                                .collect(joining(", ")),
                        function.takesMap() ? " [, map]" : "",
                        function.description());
    }
}
