/** Subsamples: the share of a table's rows that an ADQL condition selects, counted on the server by cell, G and colour. */
package org.gaiasel.loader.samples;
