/** What columns mean: which one holds the id or the position, and how the archive describes gaia_source. */
package org.gaiasel.formats.table.gaia;
