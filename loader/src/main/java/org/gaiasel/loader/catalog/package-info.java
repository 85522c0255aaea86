/** Catalogues: files or rows into tables that are indexed, published in TAP, and recorded as ours. */
package org.gaiasel.loader.catalog;
