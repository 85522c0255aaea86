package org.gaiasel.loader.catalog;

import java.util.List;
import org.gaiasel.formats.table.input.Input;

/** A file whose rows are in a catalogue. */
public record LoadedFile(String path, long size, String modified, String sha256) {
    private static final int MOST_NAMED = 3;

    static LoadedFile of(Input input) {
        return new LoadedFile(
                pathOf(input), input.size(), input.modified().toString(), input.sha256() + tableOf(input));
    }

    /** Names a few files, and counts the rest. */
    public static String summary(List<LoadedFile> files) {
        List<String> names = files.stream()
                .limit(MOST_NAMED)
                .map(file -> file.path.replaceFirst(".*[/\\\\]", ""))
                .toList();
        return String.join(", ", names)
                + (files.size() > MOST_NAMED ? " and " + (files.size() - MOST_NAMED) + " more" : "");
    }

    /** A file that has not been touched is not read again, so that a service with large files restarts at once. */
    boolean hasContentOf(Input input) {
        return size == input.size()
                && ((path.equals(pathOf(input))
                                && modified.equals(input.modified().toString()))
                        || sha256.equals(input.sha256() + tableOf(input)));
    }

    private static String pathOf(Input input) {
        return input.path().toAbsolutePath().normalize() + tableOf(input);
    }

    /** Two tables of one file are different content. */
    private static String tableOf(Input input) {
        String selection = input.options().selection();
        return selection == null ? "" : "#" + selection.replace('/', ':');
    }
}
