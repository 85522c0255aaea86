/** {@code catalog}: tables of sources in the database. */
package org.gaiasel.cli.catalog;
