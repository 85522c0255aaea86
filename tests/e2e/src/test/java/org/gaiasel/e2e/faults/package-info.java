/** Faults and load, against real processes. {@code tests/soak/run} runs the same tests with larger counts. */
package org.gaiasel.e2e.faults;
