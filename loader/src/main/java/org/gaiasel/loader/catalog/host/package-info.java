/** Publishing the host's own tables and views, which are only ever read. */
package org.gaiasel.loader.catalog.host;
