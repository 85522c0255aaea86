package org.gaiasel.common.sql;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.gaiasel.common.release.Release;
import org.jspecify.annotations.Nullable;

/**
 * What the rows of a table showed as they were loaded or uploaded, and its description alone does not.
 *
 * @param release null if nothing told it
 * @param doubts by the name of a column that looks like G, an id or a position, why it is not; a clause about "it"
 * @param roundedIds the names of the columns whose ids have been floats
 */
public record Findings(@Nullable Release release, Map<String, String> doubts, Set<String> roundedIds) {
    public static final Findings NONE = new Findings(null, Map.of(), Set.of());

    /** Keeps the doubts about these columns only. */
    public Findings about(Set<String> columns) {
        Map<String, String> kept = new HashMap<>(doubts);
        kept.keySet().retainAll(columns);
        return new Findings(release, kept, roundedIds);
    }

    /** Adds what more rows of the same table showed. */
    public Findings and(Findings later) {
        Map<String, String> allDoubts = new HashMap<>(later.doubts);
        allDoubts.putAll(doubts);
        Set<String> allRounded = new HashSet<>(roundedIds);
        allRounded.addAll(later.roundedIds);
        return new Findings(release != null ? release : later.release, allDoubts, allRounded);
    }
}
