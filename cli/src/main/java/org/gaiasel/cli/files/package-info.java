/** The commands that write a table of stars: {@code annotate} and {@code simulate}. */
package org.gaiasel.cli.files;
