package org.gaiasel.loader.samples;

/**
 * A subsample that has been counted.
 *
 * @param parents the rows in all its bins
 * @param selected those of them that meet the condition
 */
public record Sample(SampleDefinition definition, long parents, long selected, boolean isSimulated) {}
