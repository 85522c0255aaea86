package org.gaiasel.formats.output;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is said about a table before its rows. CSV and TSV have no place for it.
 *
 * @param fitsKeywords further cards for a FITS header, each with a whole number or text
 */
public record Heading(String name, @Nullable String description, List<Info> infos, Map<String, ?> fitsKeywords) {
    public Heading {
        infos = List.copyOf(infos);
        fitsKeywords = Map.copyOf(fitsKeywords);
    }

    public Heading(String name, @Nullable String description, List<Info> infos) {
        this(name, description, infos, Map.of());
    }

    public static Heading of(String name) {
        return new Heading(name, null, List.of());
    }
}
