/** Files of a subsample's counts: the published one for radial velocities, gaiaunlimited's, and our own. */
package org.gaiasel.formats.sample;
