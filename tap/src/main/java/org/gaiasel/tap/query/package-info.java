/** One query from its parameters to the bytes of its result. Knows nothing of HTTP. */
package org.gaiasel.tap.query;
