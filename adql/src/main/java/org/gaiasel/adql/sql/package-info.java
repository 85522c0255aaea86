/** From the resolved tree to PostgreSQL's SQL. */
package org.gaiasel.adql.sql;
