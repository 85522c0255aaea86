/** Physical units as VOUnits writes them: their products and powers, and the factors between them. */
package org.gaiasel.adql.units;
