/**
 * From what a user names, a file or a published map, to a map that is ready to be stored. Start from
 * {@link org.gaiasel.loader.map.MapSources}.
 */
package org.gaiasel.loader.map;
