/** How a table passes between files, the database and the service, none of which knows the others. Not public API. */
package org.gaiasel.common.table;
