/**
 * Queries in a qualified form, in which parts can be moved about, and their text in the ADQL that other services take.
 *
 * <p>In that form each entry of FROM has an alias that is unique in the statement, and each column is written with it.
 * A select list has no star, and its entries are named {@code c1}, {@code c2} and so on. No clause refers to them. There
 * is no USING, NATURAL or RIGHT JOIN. No node has a place in the text, so that nodes which are alike are equal.
 */
package org.gaiasel.adql.portable;
