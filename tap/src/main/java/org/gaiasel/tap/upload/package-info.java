/** The tables that come with a query: naming them, fetching them, and storing them while it runs. */
package org.gaiasel.tap.upload;
