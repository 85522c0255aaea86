package org.gaiasel.e2e.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gaiasel.common.Folders;
import org.gaiasel.e2e.manual.Section.Block;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.Service;
import org.jspecify.annotations.Nullable;

/** The shell of someone who follows a page, with a new home folder. Its variables and its folder last between commands. */
final class Terminal implements AutoCloseable {
    private static final String USUAL_SERVICE = "http://127.0.0.1:8080/tap";

    private final LocalCopies copies;
    private final Map<String, String> environment;
    private @Nullable Service service;

    /** Starts in a folder that holds the launcher, as a clone does. */
    Terminal(Path home, LocalCopies copies) throws IOException {
        this.copies = copies;
        Path launcher = Files.writeString(home.resolve("gaiasel"), "#!/bin/sh\nexec \"$CHECKOUT/gaiasel\" \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        Files.writeString(home.resolve("state"), "cd ~\n");
        environment = new HashMap<>(Gaiasel.in(home.resolve("data")).environment());
        environment.putAll(Map.of(
                "HOME", home.toString(),
                "CHECKOUT", Outside.checkout().toString(),
                "GAIASEL_CACHE", Folders.cache().toString(),
                "GAIASEL_ARCHIVE", "",
                "GAIASEL_PORT", "0"));
    }

    /** Does what each block tells the reader to do. A service runs until the next command of the shell. */
    void follow(Section section) throws IOException {
        for (Block block : section.blocks()) {
            if (!block.file().isEmpty()) {
                save(block.file(), block.code());
            } else if (block.language().equals("python")) {
                String tapUrl = service == null ? "" : service.tapUrl();
                save("script.py", copies.localised(block.code().replace(USUAL_SERVICE, tapUrl)));
                run("python3 script.py");
            } else {
                assertThat(block.language()).as("a block that can be run").isIn("sh", "console");
                ShownCommand.allIn(block).forEach(this::type);
            }
        }
    }

    void save(String name, String text) throws IOException {
        Files.writeString(file(name), text);
    }

    /** Returns a path in the shell's current folder. */
    Path file(String name) {
        return Path.of(run("pwd").strip(), name);
    }

    /** Returns all that a command prints, on both streams. */
    String run(String command) {
        String python = command.startsWith("python3 ")
                ? "python3() { " + Outside.python("matplotlib", "pyvo") + " \"$@\"; }\n"
                : "";
        String remember = "{ export -p; printf 'cd %q\\n' \"$PWD\"; } > ~/state";
        return Run.of(shell(python + command + "\n" + remember), environment).output();
    }

    private void type(ShownCommand command) {
        if (command.text().startsWith("mvn verify")) {
            return; // which is what runs this test
        }
        String text = copies.localised(command.text());
        close();
        if (command.serves()) {
            service = Service.start(shell("exec " + text), environment);
        } else {
            String printed = run(text);
            assertThat(command.isShownToPrint(printed))
                    .withFailMessage(
                            "%s%nis shown to print%n%s%nbut printed%n%s",
                            command.text(), String.join("\n", command.output()), printed)
                    .isTrue();
        }
    }

    private static List<String> shell(String script) {
        return List.of("bash", "-c", "exec 2>&1; source ~/state; set -e\n" + script);
    }

    @Override
    public void close() {
        if (service != null) {
            service.close();
            service = null;
        }
    }
}
