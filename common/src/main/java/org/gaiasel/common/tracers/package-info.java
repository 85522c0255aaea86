/** From tracers to the cells of a map, wherever the tracers come from: the medians, the cell sizes and the checks. */
package org.gaiasel.common.tracers;
