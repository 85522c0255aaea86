/** M10, completeness and other probabilities added to a table file, which may be thinned by them, with no database. */
package org.gaiasel.loader.annotation;
