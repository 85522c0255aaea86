/** From the syntax tree to the resolved one: finds what each name means, checks types, and brings in sky indexes. */
package org.gaiasel.adql.resolve;
