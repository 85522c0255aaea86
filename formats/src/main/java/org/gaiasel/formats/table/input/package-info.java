/** What every table reader starts from: a file's bytes or characters, and what the user said about it. */
package org.gaiasel.formats.table.input;
