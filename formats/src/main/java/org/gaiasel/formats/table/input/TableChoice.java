package org.gaiasel.formats.table.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** Picks the table that {@code --select} names, or else the first, from those of a file as they go by. */
public final class TableChoice {
    private static final int MOST_LISTED = 12;

    private final Input input;
    private final @Nullable String selection;
    private final List<String> listed = new ArrayList<>();
    private int count;

    public TableChoice(Input input) {
        this(input, input.options().selection());
    }

    public TableChoice(Input input, @Nullable String selection) {
        this.input = input;
        this.selection = selection;
    }

    /** Chooses where all the tables, of which there is at least one, are known at once. A name outranks a number. */
    public static <T> T among(List<T> tables, Function<T, String> name, Input input) {
        TableChoice choice = new TableChoice(input);
        List<T> wanted =
                tables.stream().filter(table -> choice.offer(name.apply(table))).toList();
        choice.finish();
        return wanted.stream()
                .filter(table -> name.apply(table).equals(choice.selection))
                .findFirst()
                .or(() -> wanted.stream()
                        .filter(table -> choice.isCalled(name.apply(table)))
                        .findFirst())
                .or(() -> wanted.stream().findFirst())
                .orElseThrow(choice::notFound);
    }

    /** For a format that holds one table, with no name. */
    public static void requireOnly(Input input) {
        among(List.of(""), name -> name, input);
    }

    /** Counts a table, which may have several names or none, and returns whether it is the one that is wanted. */
    public boolean offer(String... names) {
        count++;
        if (count <= MOST_LISTED) {
            listed.add(count
                    + Stream.of(names)
                            .filter(name -> !name.isEmpty())
                            .findFirst()
                            .map(name -> " " + BadValue.quoted(name))
                            .orElse(""));
        }
        return selection == null
                ? count == 1
                : selection.equals(String.valueOf(count)) || Stream.of(names).anyMatch(this::isCalled);
    }

    /** A name such as {@code J/A+A/680/A1/table2} may be given whole, or from any of its slashes on. */
    private boolean isCalled(String name) {
        return selection != null
                && !name.isEmpty()
                && ("/" + name.toLowerCase(Locale.ROOT))
                        .endsWith("/" + selection.toLowerCase(Locale.ROOT).replaceFirst("^/", ""));
    }

    /** Warns if tables were left out without the user's word. */
    public void finish() {
        if (selection == null && count > 1) {
            input.warn("it holds several tables, and only the first is read; " + advice());
        }
    }

    public boolean hasSeenAny() {
        return count > 0;
    }

    public GaiaselException notFound() {
        return new GaiaselException("%s has no table %s; %s"
                .formatted(
                        input.name(),
                        BadValue.quoted(String.valueOf(selection)),
                        count == 1 ? "it holds only table " + listed.get(0) : advice()));
    }

    /** Lists the tables that have been offered. */
    public String advice() {
        return "--select takes a number or a name: " + String.join(", ", listed)
                + (count > MOST_LISTED ? ", and " + (count - MOST_LISTED) + " more" : "");
    }
}
