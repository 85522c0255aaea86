/** FITS tables, binary and ASCII, read as a stream so that they may be gzipped. STIL parses the headers. */
package org.gaiasel.formats.table.fits;
