/**
 * Answers queries on another archive's tables. {@link org.gaiasel.gateway.Gateway} knows that archive's tables, chooses
 * the plan, and runs the archive's parts of it. The caller runs the local query that is left.
 */
package org.gaiasel.gateway;
