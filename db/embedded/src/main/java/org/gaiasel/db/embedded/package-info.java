/** A PostgreSQL server that lives in a folder of the user's and runs while some command needs it. Not public API. */
package org.gaiasel.db.embedded;
