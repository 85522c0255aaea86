/** What comes over the network: files by HTTP, and the rows of a cone from any TAP service. */
package org.gaiasel.remote;
