/**
 * A calibration as a JSON file, and the files of the scan-count model. Start from {@link
 * org.gaiasel.formats.model.ModelFile}.
 */
package org.gaiasel.formats.model;
