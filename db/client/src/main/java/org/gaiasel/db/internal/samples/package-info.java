/** Subsamples as the database holds them: their records, their counts, and the indexes that the functions read. */
package org.gaiasel.db.internal.samples;
