/** The benchmarks, one a class, and what they share. {@code tests/bench/run} runs them. */
package org.gaiasel.bench;
