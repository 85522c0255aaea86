/** A subsample on its way between files, archives and the database. */
package org.gaiasel.common.samples;
