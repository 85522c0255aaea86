/** A calibration as a JSON file. Start from {@link org.gaiasel.formats.model.ModelFile}. */
package org.gaiasel.formats.model;
