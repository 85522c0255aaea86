/** The commands for the database as a whole: {@code install}, {@code uninstall} and {@code status}. */
package org.gaiasel.cli.database;
