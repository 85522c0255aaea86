package org.gaiasel.e2e.manual;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Member;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The reference of the commands, in Markdown, with the words of their {@code --help}. */
final class CommandsPage {
    /** The classes whose options are listed once, at the end, and the headings that they stand under. */
    private static final Map<String, String> SHARED = Map.of(
            "DatabaseOptions", "Database options",
            "ArchiveUseOptions", "Archive options",
            "TableFileOptions", "File options",
            "ServiceOptions", "Service options",
            "LimitOptions", "Service limits",
            "DatabaseLimitOptions", "Service limits",
            "ClientOptions", "Service limits");

    private final List<CommandSpec> commands;

    CommandsPage(CommandSpec root) {
        commands = leavesOf(root).toList();
    }

    String markdown() {
        Map<String, String> shared = new TreeMap<>();
        for (CommandSpec command : commands) {
            groupsOf(command).forEach(group -> shared.putIfAbsent(group, table(command, Optional.of(group))));
        }
        return "\n| Command | What it does |\n|---|---|\n"
                + commands.stream().map(CommandsPage::indexRow).collect(joining())
                + commands.stream().map(CommandsPage::section).collect(joining())
                + shared.entrySet().stream()
                        .map(group -> "\n## " + group.getKey() + "\n" + group.getValue())
                        .collect(joining());
    }

    private static Stream<CommandSpec> leavesOf(CommandSpec command) {
        return command.subcommands().isEmpty()
                ? Stream.of(command)
                : command.subcommands().values().stream().distinct().flatMap(sub -> leavesOf(sub.getCommandSpec()));
    }

    private static String indexRow(CommandSpec command) {
        String summary = prose(command.usageMessage().description()[0]).replaceFirst("(?<=\\.) [A-Z].*", "");
        return "| [`%s`](#%s) | %s |\n".formatted(nameOf(command), anchor(nameOf(command)), summary);
    }

    private static String section(CommandSpec command) {
        String groups = groupsOf(command)
                .map(group -> "[%s](#%s)".formatted(group.toLowerCase(Locale.ROOT), anchor(group)))
                .collect(joining(", the "))
                .replaceFirst("(.*), the", "$1 and the");
        return "\n## " + nameOf(command) + "\n\n    " + synopsis(command) + "\n"
                + paragraphs(command.usageMessage().description())
                + table(command, Optional.empty())
                + (groups.isEmpty() ? "" : "\nIt takes the " + groups + ".\n")
                + paragraphs(command.usageMessage().footer());
    }

    private static String synopsis(CommandSpec command) {
        // An option in a group is required only with the others of that group.
        Stream<String> required = optionsOf(command)
                .filter(option -> option.required() && option.group() == null)
                .map(option -> option.longestName() + valueOf(option));
        Stream<String> arguments = command.positionalParameters().stream()
                .map(argument -> (argument.arity().min() == 0 ? "[%s]" : "%s").formatted(labelOf(argument)));
        Stream<String> others =
                optionsOf(command).filter(option -> !option.required()).limit(1).map(any -> "[OPTIONS]");
        return Stream.of(Stream.of(command.qualifiedName()), required, others, arguments)
                .flatMap(words -> words)
                .collect(joining(" "));
    }

    /** Lists the options of one shared group, or with none, the command's own arguments and options. */
    private static String table(CommandSpec command, Optional<String> group) {
        String rows = Stream.<ArgSpec>concat(command.positionalParameters().stream(), optionsOf(command))
                .filter(argument -> groupOf(argument).equals(group))
                .map(argument -> "| `%s` | %s |\n"
                        .formatted(
                                labelOf(argument).replace("|", "\\|"),
                                prose(String.join(" ", argument.description()))
                                        .replace('\n', ' ')
                                        .replace("|", "\\|")))
                .collect(joining());
        return rows.isEmpty() ? "" : "\n| Argument | Meaning |\n|---|---|\n" + rows;
    }

    private static Stream<OptionSpec> optionsOf(CommandSpec command) {
        return command.options().stream()
                .filter(option -> !option.hidden() && !option.usageHelp() && !option.versionHelp())
                .sorted(Comparator.comparing(OptionSpec::order));
    }

    private static Stream<String> groupsOf(CommandSpec command) {
        return optionsOf(command).flatMap(option -> groupOf(option).stream()).distinct();
    }

    private static Optional<String> groupOf(ArgSpec argument) {
        return argument.userObject() instanceof Member member
                ? Optional.ofNullable(SHARED.get(member.getDeclaringClass().getSimpleName()))
                : Optional.empty();
    }

    private static String labelOf(ArgSpec argument) {
        return argument instanceof OptionSpec option
                ? String.join(", ", option.names())
                        + (option.negatable() ? ", --no-" + option.longestName().substring(2) : "")
                        + valueOf(option)
                : valueOf(argument).strip();
    }

    private static String valueOf(ArgSpec argument) {
        boolean repeats = argument.arity().max() > argument.arity().min() && argument.isMultiValue();
        return argument.arity().max() == 0 ? "" : " " + argument.paramLabel() + (repeats ? "..." : "");
    }

    /** A line that the help indents is code. */
    private static String paragraphs(String[] texts) {
        return Stream.of(texts)
                .flatMap(text -> text.replace("%n", "\n").lines())
                .filter(line -> !line.isBlank())
                .map(line -> "\n" + (line.startsWith("  ") ? "    " + line.strip() : prose(line)) + "\n")
                .collect(joining());
    }

    /** Marks as code the options, the variables, and the words that Markdown would take for its own signs. */
    private static String prose(String text) {
        return text.replaceAll("(?<![\\w-])--[a-z][a-z0-9-]*|GAIASEL_[A-Z_]+|[^\\s(]*[~*@<]\\S*[^\\s.,:;)]", "`$0`");
    }

    private static String nameOf(CommandSpec command) {
        return command.qualifiedName().replaceFirst("gaiasel ", "");
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replace(' ', '-');
    }
}
