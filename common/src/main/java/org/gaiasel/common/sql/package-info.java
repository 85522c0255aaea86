/** SQL as text, and the description of a table that ADQL can reach. Nothing here holds a connection. */
package org.gaiasel.common.sql;
