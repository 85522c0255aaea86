package org.gaiasel.e2e.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Links to other sites are not followed, since the tests use no network. */
class LinksTest {
    private static final Pattern TARGET = Pattern.compile("(?m)(?:]\\(|^\\[[^]]+]: +)(?!\\w+:)([^)\\s]+)");

    @Test
    void everyLinkLeadsToItsFileAndItsHeading() throws IOException {
        List<Path> pages = pagesIn(Outside.checkout());
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            brokenIn(page).forEach(link -> broken.add(Outside.checkout().relativize(page) + ": " + link));
        }
        assertThat(pages).contains(Outside.checkout().resolve("docs/how-to/gateway.md"));
        assertThat(broken).isEmpty();
    }

    @Test
    void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("a.md"), """
                # The `--db` option, isn't it?
                [a](#the---db-option-isnt-it) [b](a.md#twice-1) [c](https://example.org) `[d](code.md)`
                ## Twice
                ```sh
                # comment [e](code.md)
                ```
                ## Twice
                ![f](none.png) [g](a.md#comment) [h
                i](#twice-2)
                """);
        assertThat(brokenIn(page)).containsExactly("none.png", "a.md#comment", "#twice-2");
    }

    private static List<Path> pagesIn(Path folder) throws IOException {
        List<Path> pages = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.toList()) {
                String name = entry.getFileName().toString();
                if (name.endsWith(".md")) {
                    pages.add(entry);
                } else if (Files.isDirectory(entry) && !name.matches("\\.git|target|node_modules")) {
                    pages.addAll(pagesIn(entry));
                }
            }
        }
        return pages;
    }

    private static List<String> brokenIn(Path page) throws IOException {
        List<String> links = Section.allOf(page).stream()
                .flatMap(section -> TARGET.matcher(section.prose()).results())
                .map(link -> link.group(1))
                .toList();
        List<String> broken = new ArrayList<>();
        for (String link : links) {
            String[] parts = link.split("#", 2);
            Path file = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            if (!Files.exists(file) || (parts.length == 2 && !anchorsOf(file).contains(parts[1]))) {
                broken.add(link);
            }
        }
        return broken;
    }

    /** As GitHub makes them: a heading that is repeated gets a number. */
    private static Set<String> anchorsOf(Path page) throws IOException {
        Set<String> anchors = new HashSet<>();
        for (Section section : Section.allOf(page)) {
            String plain = section.heading()
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("(?U)[^\\w -]", "")
                    .replace(' ', '-');
            String anchor = plain;
            for (int repeats = 1; !anchors.add(anchor); repeats++) {
                anchor = plain + "-" + repeats;
            }
        }
        return anchors;
    }
}
