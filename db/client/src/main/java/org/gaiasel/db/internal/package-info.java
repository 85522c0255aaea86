/** Reaching PostgreSQL and keeping gaiasel's schema in it. Not public API. */
package org.gaiasel.db.internal;
