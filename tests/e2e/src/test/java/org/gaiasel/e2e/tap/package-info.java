/** The TAP service as its clients meet it: STILTS, pyvo and astroquery against {@code gaiasel serve}. */
package org.gaiasel.e2e.tap;
