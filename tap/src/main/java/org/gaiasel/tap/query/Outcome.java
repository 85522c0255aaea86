package org.gaiasel.tap.query;

import java.util.List;

/**
 * A result that was written whole. It is cut if MAXREC left rows out.
 *
 * @param warnings what its reader must know, even if the format has no place for it
 */
public record Outcome(long rows, boolean isCut, List<String> warnings) {}
