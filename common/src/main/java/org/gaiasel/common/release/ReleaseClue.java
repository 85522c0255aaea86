package org.gaiasel.common.release;

/**
 * A release, and the reason to think that rows are from it.
 *
 * @param reason a clause that can follow "because", such as {@code ref_epoch is 2015.5}
 */
public record ReleaseClue(Release release, String reason) {}
