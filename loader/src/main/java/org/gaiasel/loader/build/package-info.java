/**
 * M10 maps from Gaia rows. Files go rows -> runs of tracers sorted by id, on disk -> one merged stream for each slice of
 * the sky -> cells. A table is left to PostgreSQL.
 */
package org.gaiasel.loader.build;
