/**
 * Pictures, as PNG files. A {@link org.gaiasel.plots.Figure} is a grid of panels under a title. Drawing needs
 * no display and no fonts on the machine. Lengths are in points, counted from the top left.
 */
package org.gaiasel.plots;
