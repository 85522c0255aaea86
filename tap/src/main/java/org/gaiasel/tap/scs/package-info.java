/** Simple Cone Search 1.03: a request becomes ADQL, and its result gets the marks that the standard asks for. */
package org.gaiasel.tap.scs;
