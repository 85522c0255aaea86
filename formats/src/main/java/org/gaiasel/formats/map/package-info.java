/**
 * M10 maps in files. Reading goes from a file to rows ({@code MapTable}), from rows to cells, and from cells to a map that
 * is NESTED and ICRS whatever the file was. Start from {@link org.gaiasel.formats.map.MapFile} to read, and from
 * {@link org.gaiasel.formats.map.MapExport} to write.
 */
package org.gaiasel.formats.map;
