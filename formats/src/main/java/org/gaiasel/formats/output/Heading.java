package org.gaiasel.formats.output;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is said about a table before its rows. CSV and TSV have no place for it. */
public record Heading(String name, @Nullable String description, List<Info> infos) {
    public Heading {
        infos = List.copyOf(infos);
    }

    public static Heading of(String name) {
        return new Heading(name, null, List.of());
    }
}
