/** Single values, from the ways in which people and programs spell them. */
package org.gaiasel.formats.table.value;
