/** What the tests of several modules share. */
package org.gaiasel.testing;
