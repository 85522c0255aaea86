/**
 * Tables out, as VOTable, CSV, TSV, FITS, ECSV, JSON or Parquet. Start from {@link org.gaiasel.formats.output.OutputFormat}.
 * Every writer takes a row at a time and needs no more memory for a long table than for a short one.
 */
package org.gaiasel.formats.output;
