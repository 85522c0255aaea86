/** VOTable, read strictly as a stream. STIL's reader is not used because it turns a damaged value into a null. */
package org.gaiasel.formats.table.votable;
