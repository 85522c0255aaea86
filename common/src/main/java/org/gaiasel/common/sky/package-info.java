/** Geometry on the sphere that the selection function itself does not need. */
package org.gaiasel.common.sky;
