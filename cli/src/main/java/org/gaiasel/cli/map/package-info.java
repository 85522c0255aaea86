/** {@code map}: loading, building, exporting and drawing maps. */
package org.gaiasel.cli.map;
