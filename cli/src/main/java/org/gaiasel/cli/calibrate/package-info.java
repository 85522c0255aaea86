/** {@code calibrate} and its steps. */
package org.gaiasel.cli.calibrate;
