/** Tables of rows: putting them into PostgreSQL, and the record of which ones ADQL can reach. */
package org.gaiasel.db.internal.tables;
