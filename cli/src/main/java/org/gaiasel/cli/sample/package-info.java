/** {@code sample}: subsamples and their counts. */
package org.gaiasel.cli.sample;
