/** The resolved tree: every name is bound, every value has a type, and no text of the query remains but constants. */
package org.gaiasel.adql.typed;
