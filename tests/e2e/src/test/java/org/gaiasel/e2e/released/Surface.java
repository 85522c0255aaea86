package org.gaiasel.e2e.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.cli.Main;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Lists what users can rely on, one thing a line: commands, options, functions, tables, formats and routes. */
final class Surface {
    private static final Pattern DECLARED = Pattern.compile("<(form|mime|alias)>([^<]*)<");
    private static final Pattern PARAMETER_NAME = Pattern.compile("(?<=[(]|, )\\w+ ");

    private Surface() {}

    static List<String> of(Product product) {
        assertThat(isRouted(product, "GET /tap/nowhere"))
                .as("a missing route is noticed")
                .isFalse();
        return Stream.of(
                        commands("gaiasel", new CommandLine(Main.class).getCommandSpec()),
                        product.rows(Product.resource("surface.sql")).stream(),
                        declared(product.get("/capabilities")),
                        Product.resource("routes.txt")
                                .lines()
                                .filter(route -> isRouted(product, route))
                                .map(route -> "route " + route))
                .flatMap(lines -> lines)
                .distinct()
                .sorted()
                .toList();
    }

    private static Stream<String> commands(String name, CommandSpec command) {
        Stream<String> options = command.options().stream()
                .filter(option -> !option.inherited())
                .flatMap(option -> Stream.of(option.names())
                        .map(word -> "command %s %s%s"
                                .formatted(
                                        name,
                                        word,
                                        " VALUE".repeat(option.arity().min()))));
        Stream<String> arguments = command.positionalParameters().stream()
                .map(argument -> "command %s ARGUMENT%d%s"
                        .formatted(name, argument.index().min() + 1, argument.isMultiValue() ? "..." : ""));
        Stream<String> below = command.subcommands().entrySet().stream()
                .flatMap(sub ->
                        commands(name + " " + sub.getKey(), sub.getValue().getCommandSpec()));
        return Stream.of(Stream.of("command " + name), options, arguments, below)
                .flatMap(lines -> lines);
    }

    /** ADQL has no named arguments, so only their types count. */
    private static Stream<String> declared(String capabilities) {
        return DECLARED.matcher(capabilities)
                .results()
                .map(found -> (found.group(1).equals("form") ? "adql feature " : "format ")
                        + PARAMETER_NAME
                                .matcher(found.group(2).replace("&gt;", ">"))
                                .replaceAll(""));
    }

    /** A route that refuses the request, or knows no such job, is still there. */
    private static boolean isRouted(Product product, String route) {
        String[] parts = route.split(" ", 2);
        return !product.send(parts[0], parts[1])
                .body()
                .contains("there is no " + route.replace("/tap-server", "") + " here");
    }
}
