/** From the resolved tree to PostgreSQL's SQL. */
package org.gaiasel.tap.adql.sql;
