/** What the operator sees of a running service: a line for each query, and metrics. */
package org.gaiasel.tap.monitor;
