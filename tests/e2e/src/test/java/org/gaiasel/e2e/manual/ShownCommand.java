package org.gaiasel.e2e.manual;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.gaiasel.e2e.manual.Section.Block;

/**
 * A shell command in the manual.
 *
 * @param output the lines that it is shown to print, among which {@code ...} stands for any number of lines
 */
record ShownCommand(String text, List<String> output) {
    private static final String PROMPT = "$ ";
    private static final String ANY_LINES = "...";

    /** A block of {@code sh} has only commands. One of {@code console} has a prompt before each, and its output after. */
    static List<ShownCommand> allIn(Block block) {
        boolean showsOutput = block.language().equals("console");
        List<ShownCommand> commands = new ArrayList<>();
        for (Iterator<String> lines = block.code().lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            if (!showsOutput) {
                commands.add(new ShownCommand(whole(line, lines), List.of(ANY_LINES)));
            } else if (line.startsWith(PROMPT)) {
                commands.add(new ShownCommand(whole(line.substring(PROMPT.length()), lines), new ArrayList<>()));
            } else {
                commands.get(commands.size() - 1).output.add(line);
            }
        }
        return commands;
    }

    /** A command goes on after a backslash, and while a quote is open. */
    private static String whole(String start, Iterator<String> lines) {
        String text = start;
        while (text.endsWith("\\") || text.chars().filter(c -> c == '"').count() % 2 == 1) {
            text += "\n" + lines.next();
        }
        return text;
    }

    /** Whether it runs until Ctrl-C. */
    boolean serves() {
        return Pattern.compile("gaiasel (serve|demo)\\b(?!.*--exit)")
                .matcher(text)
                .find();
    }

    boolean isShownToPrint(String printed) {
        String shown = output.stream()
                .map(line -> line.equals(ANY_LINES) ? "(?s:.*\n)?" : Pattern.quote(line) + "\r?\n")
                .collect(joining());
        return printed.matches(shown);
    }
}
