/**
 * ADQL 2.1 into SQL. {@link org.gaiasel.adql.Adql} is the way in, and each stage has a package: {@code syntax} parses
 * text, {@code resolve} binds names and types into the tree of {@code typed}, and {@code sql} writes that tree out.
 */
package org.gaiasel.adql;
