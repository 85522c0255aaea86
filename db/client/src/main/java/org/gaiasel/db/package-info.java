/**
 * The selection function over JDBC, for analysis code. Start from {@link org.gaiasel.db.GaiaSel}.
 *
 * <p>The packages below this one are not public API, and may change in any release.
 */
package org.gaiasel.db;
