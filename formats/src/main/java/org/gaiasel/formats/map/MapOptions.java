package org.gaiasel.formats.map;

import org.gaiasel.udf.Model;
import org.jspecify.annotations.Nullable;

/** What the user says about a map file. It outranks the file's header; null leaves the matter to the file. */
public record MapOptions(
        @Nullable Ordering ordering,
        @Nullable Frame frame,
        @Nullable Model model) {
    public static final MapOptions NONE = new MapOptions(null, null);

    public MapOptions(@Nullable Ordering ordering, @Nullable Frame frame) {
        this(ordering, frame, null);
    }

    /** How HEALPix cells are numbered. */
    public enum Ordering {
        NESTED,
        RING
    }

    /** The coordinates in which the HEALPix grid is laid out. */
    public enum Frame {
        ICRS,
        GALACTIC
    }
}
