package org.gaiasel.e2e.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.gaiasel.testing.Outside;
import org.junit.jupiter.api.Test;

/** Readers search the page for the words of their message, so it must quote what the product says today. */
class TroubleshootingTest {
    private static final Pattern QUOTED = Pattern.compile("(?m)^\\| `([^`]+)` \\|");
    private static final Pattern VARYING_PART = Pattern.compile(" \\.\\.\\. ");
    private static final Pattern COMMENT = Pattern.compile("(?m)^ *(/\\*|\\*|//|--|#).*");
    private static final Pattern JOINT_OF_LITERALS = Pattern.compile("\"\\s*\\+\\s*\"");

    @Test
    void everyQuotedMessageIsInTheProduct() throws IOException {
        List<String> messages = QUOTED.matcher(
                        Files.readString(Outside.checkout().resolve("docs/troubleshooting.md")))
                .results()
                .map(row -> row.group(1))
                .toList();
        List<String> sources = sources();

        assertThat(messages).hasSizeGreaterThan(20);
        assertThat(messages)
                .filteredOn(message -> sources.stream().noneMatch(source -> says(source, message)))
                .as("messages that the product no longer has")
                .isEmpty();
    }

    private static boolean says(String source, String message) {
        return VARYING_PART.splitAsStream(message).allMatch(source::contains);
    }

    /** Returns the launcher, and each Java and SQL file of the product. */
    private static List<String> sources() throws IOException {
        Path root = Outside.checkout();
        List<String> sources = new ArrayList<>(List.of(code(root.resolve("gaiasel"))));
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return root.relativize(folder).toString().matches("(.*/)?(\\..+|target|node_modules|tests?)")
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (file.toString().matches(".*\\.(java|sql)")) {
                    sources.add(code(file));
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return sources;
    }

    private static String code(Path file) throws IOException {
        String withoutComments = COMMENT.matcher(Files.readString(file)).replaceAll("");
        return JOINT_OF_LITERALS.matcher(withoutComments).replaceAll("");
    }
}
