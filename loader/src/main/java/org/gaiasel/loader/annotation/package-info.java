/** M10 and completeness added to a table file, with no database. */
package org.gaiasel.loader.annotation;
