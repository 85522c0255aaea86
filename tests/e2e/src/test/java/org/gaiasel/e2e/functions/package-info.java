/** The tutorial's query, subsamples and the means, as the manual shows them and against outside references. */
package org.gaiasel.e2e.functions;
