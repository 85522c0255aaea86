package org.gaiasel.e2e.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaiasel.cli.Main;
import org.gaiasel.testing.Outside;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class CommandsPageTest {
    private static final Path PAGE = Outside.checkout().resolve("docs/reference/commands.md");
    private static final String MARK = "-Dregenerate -->\n";

    @Test
    void theReferenceIsTheHelpOfTheCommands() throws IOException {
        String page = Files.readString(PAGE).replace("\r\n", "\n");
        String current = page.substring(0, page.indexOf(MARK) + MARK.length())
                + new CommandsPage(new CommandLine(Main.class).getCommandSpec()).markdown();
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(PAGE, current);
        } else {
            assertThat(page)
                    .as("docs/reference/commands.md, which says how to renew it")
                    .isEqualTo(current);
        }
        assertThat(current).as("every argument has a meaning and a label").doesNotContain("` |  |", " <arg");
    }
}
