/** The commands {@code map} and {@code simulate}, through the launcher. */
package org.gaiasel.e2e.maps;
