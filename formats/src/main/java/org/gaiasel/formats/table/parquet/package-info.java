/**
 * Parquet, a page at a time. Apache's library decodes the pages. Its file reader is not used, because that needs Hadoop
 * and holds a whole row group in memory.
 */
package org.gaiasel.formats.table.parquet;
