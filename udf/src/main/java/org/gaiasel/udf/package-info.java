/**
 * The Gaia DR3 selection function in process. Start from {@link org.gaiasel.udf.SelectionFunction}.
 *
 * <p>This package is public API. The packages under {@code internal} are not, and may change in any release.
 */
package org.gaiasel.udf;
