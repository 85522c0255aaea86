/** What each release offered and wrote, as kept in {@code tests/released}, against the product of today. */
package org.gaiasel.e2e.released;
