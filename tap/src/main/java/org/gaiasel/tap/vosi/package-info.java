/** The documents in which the service describes itself to programs (VOSI 1.1, TAPRegExt). */
package org.gaiasel.tap.vosi;
