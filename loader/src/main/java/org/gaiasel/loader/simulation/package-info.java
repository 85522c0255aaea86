/**
 * An invented sky whose true M10 is known, and Gaia-like rows drawn from it, for demonstrations, tests and benchmarks.
 * Start from {@link org.gaiasel.loader.simulation.SimulatedSky}.
 */
package org.gaiasel.loader.simulation;
