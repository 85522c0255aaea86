/**
 * Where things lie in a picture of the sky: projections, the graticule, and the patches of a map that covers little.
 * Nothing here draws, so both the PNG files and the web page use it.
 */
package org.gaiasel.plots.sky;
