/** From a query's text to its syntax tree. Nothing here knows a table or a type. */
package org.gaiasel.adql.syntax;
