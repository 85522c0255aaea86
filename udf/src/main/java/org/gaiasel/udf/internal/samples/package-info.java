/** A subsample in memory: its bins, its counts, the sky that they describe, and the index that every tier reads. */
package org.gaiasel.udf.internal.samples;
