/**
 * Excel workbooks. A sheet is turned into CSV as it is read, so titles, units and totals are understood alike. Its XML
 * goes through the same bounded cursor as a VOTable's, which no spreadsheet library offers and an upload needs.
 */
package org.gaiasel.formats.table.xlsx;
