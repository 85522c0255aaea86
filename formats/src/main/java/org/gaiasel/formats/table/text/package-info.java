/** CSV in its dialects, whose layout and types must be found out, and ECSV, which declares them. */
package org.gaiasel.formats.table.text;
