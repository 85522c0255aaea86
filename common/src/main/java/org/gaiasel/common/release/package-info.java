/** Gaia's data releases, and what tells the rows of one from those of another. */
package org.gaiasel.common.release;
