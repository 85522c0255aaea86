package org.gaiasel.common.samples;

import org.jspecify.annotations.Nullable;

/**
 * Where a sample's counts came from.
 *
 * @param table the parent table, as ADQL names it
 * @param condition the ADQL that is true of a selected row, or {@link #UNKNOWN}
 * @param source the file or the archive, or null for a table of this database
 * @param sha256 of that file
 */
public record SampleOrigin(
        String table,
        String condition,
        boolean isSimulated,
        @Nullable String source,
        @Nullable String sha256) {
    public static final String UNKNOWN = "unknown";
    public static final String GAIA_SOURCE = "gaiadr3.gaia_source";

    public SampleOrigin simulated() {
        return new SampleOrigin(table, condition, true, source, sha256);
    }

    /** Returns a line for the metadata of a result. */
    public String inWords() {
        return "Subsample of " + table
                + (condition.equals(UNKNOWN) ? " by an unknown condition" : " where " + condition)
                + (source == null ? "" : ", from " + source) + (sha256 == null ? "" : " with SHA-256 " + sha256);
    }
}
