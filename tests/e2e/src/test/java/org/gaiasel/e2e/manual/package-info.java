/** The manual is true: its first pages run as they are written, its links lead somewhere, and its reference is current. */
package org.gaiasel.e2e.manual;
